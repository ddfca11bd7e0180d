// Writes files in CATIA's format, as far as the reader goes into them. It shares no code with the reader.

type Bytes = readonly number[];

const concat = (...parts: Bytes[]): number[] => parts.flat();
const zeros = (length: number) => new Array(length).fill(0);
const text = (value: string) => [...new TextEncoder().encode(value)];
const little = (value: number, length = 4) => zeros(length).map((_, byte) => (value >>> (8 * byte)) & 0xff);
const big = (value: number) => little(value).reverse();
const frame = (tag: number, content: Bytes) => concat([0x7c, tag], little(content.length + 6), content);
const END = [0xfe];

export function number(value: number) {
  if (value >= 0 && value < 80) return [0x81 + value];
  if (value >= 0 && value < 20 * 256) return [0xd1 + (value >> 8), value & 0xff];
  return concat([0x80], little(value));
}

export function real(value: number) {
  const short = [1, 0, -1].findIndex((known) => Object.is(known, value));
  return short >= 0 ? [0xe7 + short] : concat([0xe6], [...new Uint8Array(new Float64Array([value]).buffer)]);
}

/** A record of another file, by that file's id in `links`. */
export interface Far {
  file: number;
  id?: number;
}

type Target = number | Far;

export interface RecordSpec {
  id: number;
  type: string;
  name?: string;
  /** The number in its automatic name. */
  ordinal?: number;
  /** Graphic properties, in hexadecimal. */
  look?: Record<string, string>;
  owner?: number;
  context?: number;
  reference?: Target;
  /** A number is a real, unless it is given as `{ integer }` or `{ boolean }`. */
  values?: Record<
    string,
    string | number | number[] | { integer: number } | { boolean: boolean } | undefined
  >;
  links?: Record<string, Target | Target[]>;
  /** Is given the function that writes a string. */
  tail?: (string: (value: string) => Bytes) => Bytes;
}

function target(to: Target) {
  if (typeof to === "number") return number(to);
  const address = concat([0x11, 3], zeros(16), [7, 0, 0, 0, 5, 0, 9], little(to.id ?? 2), zeros(17));
  return concat([0xe5], little(address.length), address, number(to.file));
}

class BlockWriter {
  strings = new Map(
    ["CATCatalogManager", "catalogManager", "catalogLinks", ""].map((name, at) => [name, at]),
  );

  string = (value: string) => {
    const index = this.strings.get(value) ?? this.strings.size;
    this.strings.set(value, index);
    return index < 202 ? [0x34 + index] : concat([0x32], little(index + 1));
  };

  attribute(name: string, flags: number, value: Bytes) {
    return concat(this.string(name), number(7), [0xe8], little(flags, 2), this.string(""), value, END);
  }

  value(name: string, value) {
    if (value === undefined) return [];
    if (typeof value === "string") return this.attribute(name, 0x12c0, this.string(value));
    if (typeof value === "number") return this.attribute(name, 0x07c0, real(value));
    if (Array.isArray(value)) {
      return this.attribute(name, 0x07e0, concat(number(value.length), number(0), ...value.map(real)));
    }
    if ("boolean" in value) return this.attribute(name, 0x08c0, number(Number(value.boolean)));
    return this.attribute(name, 0x1cc0, number(value.integer));
  }

  firstHalf({ id, type, name = type, ordinal, values = {}, links = {}, tail }: RecordSpec) {
    const definition = concat(
      [0, ordinal === undefined ? 0 : 8],
      this.string(type),
      this.string(name),
      [0xea],
      little(id),
      number(1),
      [0],
      number(ordinal ?? 1),
    );
    const attributes = concat(
      ...Object.entries(values).map(([key, value]) => this.value(key, value)),
      ...Object.entries(links).map(([key, to]) =>
        this.attribute(key, Array.isArray(to) ? 0x1ae0 : 0x17c0, END),
      ),
      END,
    );
    return frame(
      5,
      concat([tail ? 2 : 0], frame(6, definition), frame(7, attributes), tail?.(this.string) ?? []),
    );
  }

  link(name: string, to: Target | Target[]) {
    if (!Array.isArray(to)) return concat(this.string(name), target(to));
    const items = to.flatMap((item) => concat(target(item), number(9000)));
    return concat(this.string(name), number(to.length), to.length > 0 ? number(0) : [], items);
  }

  /** From R21 on, an instance has a plain byte where the others have their class. */
  secondHalf({ owner, context, reference, links = {} }: RecordSpec, release: number) {
    const hasClass = release < 21 || reference === undefined;
    const fields = [
      [0x02, hasClass ? number(1) : undefined],
      [0, hasClass ? undefined : [Number(typeof reference === "number")]],
      [0x04, reference === undefined ? undefined : target(reference)],
      [0x10, owner === undefined ? undefined : number(owner)],
      [0x40, context === undefined ? undefined : number(context)],
    ].filter(([, bytes]) => bytes) as [number, Bytes][];
    const lead = fields.reduce((bits, [bit]) => bits | bit, 0);
    const linkBytes = Object.entries(links).flatMap(([name, to]) => this.link(name, to));
    return frame(9, concat([lead], ...fields.map(([, bytes]) => bytes), frame(0x0a, concat(linkBytes, END))));
  }

  look({ look = {} }: RecordSpec) {
    const properties = Object.entries(look).map(([name, hex]) =>
      concat(this.string(name), number(13), [0xe6 + hex.length / 2], [...Buffer.from(hex, "hex")]),
    );
    return concat(number(properties.length), ...properties);
  }

  write(records: RecordSpec[], release: number) {
    const all = [{ id: 1, type: "CATCatalogManager", name: "catalogManager" }, ...records];
    const firstHalves = all.flatMap((record) => this.firstHalf(record));
    const secondHalves = all.flatMap((record) => this.secondHalf(record, release));
    const looks = all.flatMap((record) => this.look(record));
    const strings = [...this.strings.keys()].map(text).flatMap((bytes) => {
      return concat(bytes.length < 255 ? [bytes.length + 1] : concat([0], little(bytes.length)), bytes);
    });
    const layout = { 18: 0x9f, 19: 0xa0, 20: 0xa1, 21: 0xa4 }[release] ?? 0xa7;
    return concat(
      text("OSMX"),
      [layout, 0x82, 0],
      concat(little(7), text("NOTHING"), [5], text("test"), [0xe7, 4], zeros(layout === 0xa7 ? 8 : 4)),
      concat(frame(release < 21 ? 0x03 : 0x0c, END), number(all.length + 1)),
      frame(4, concat(firstHalves, [0xde])),
      frame(8, secondHalves),
      concat(frame(0x0b, looks), END),
      frame(2, concat(number(this.strings.size), strings)),
    );
  }
}

function summary(release: number) {
  const property = (name: string, value: string) =>
    concat(little(name.length, 2), text(name), little(0x0e), little(value.length), text(value));
  const version = `<Version>5/<Version><Release>${release}/<Release><ServicePack>2/<ServicePack>`;
  return concat(
    [1, 1, 0, 1, 0, 0, 0, 21, 0],
    text("CATSummaryInformation"),
    little(2),
    property("LastSaveVersion", version),
    property("MinimalVersionToRead", `CATIAV5R${release}`),
  );
}

function linkTable(files: [id: number, path: string][], ownType: string) {
  const entries = files.flatMap(([id, path]) => {
    const type = text(id === 0 ? ownType : path.slice(path.lastIndexOf(".") + 1));
    const octets = concat(
      [1, 4],
      text("File"),
      [type.length],
      type,
      path === "" ? [] : concat(little(text(path).length, 2), text(path)),
    );
    const array = concat(
      [0xe0, 3],
      zeros(4),
      [0x22],
      little(octets.length),
      ...octets.map((o) => [0x3b, 1, o]),
    );
    return concat([0xe0, 2], zeros(4), array, [0x9f, 0x21, 0, 0, 0x9f]);
  });
  const ids = files.slice(1).flatMap(([id]) => concat([0x24], little(id)));
  return concat(zeros(0x7e), [0x80, 1], zeros(4), entries, ids, [0x9f, 0x36, 8], text("FINJPL  "));
}

function section(kind: number, content: Bytes) {
  const words = Math.ceil(content.length / 8);
  return concat(little(kind), little(words + 1), content, zeros(words * 8 - content.length));
}

/** Every stream is in two pieces, with the second half first. */
function storage(streams: [name: string, content: Bytes][]) {
  let body = zeros(0x30);
  const location = (id: number, extents: Bytes[]) =>
    concat(big(0x56 + 20 * extents.length), big(id), zeros(0x4a), big(extents.length), ...extents);
  const entries = streams.flatMap(([name, content], position) => {
    const half = content.length >> 1;
    const [second, first] = [content.slice(half), content.slice(0, half)].map((piece) => {
      const extent = concat(big(16 + body.length), big(piece.length), zeros(12));
      body = body.concat(piece);
      return extent;
    });
    const units = [...`${name}\0`].flatMap((letter) => [0, letter.charCodeAt(0)]);
    return concat(big(3), zeros(0x48), big(units.length), units, location(4 + position, [first, second]));
  });
  const directory = concat(
    text("CATIA_V5 CB0001\0"),
    zeros(0x30),
    location(1, []),
    zeros(8),
    entries,
    zeros(4),
  );
  const end = text("CB__END\0");
  return concat(
    text("V5_CFV2\0"),
    big(16 + body.length),
    big(directory.length + end.length),
    body,
    directory,
    end,
  );
}

export interface FileSpec {
  type: "CATProduct" | "CATPart" | "CATDrawing" | "CATMaterial";
  release?: number;
  /** Where it was when it was saved. */
  storedPath?: string;
  /** The stored paths of other files, by their ids from 1. */
  links?: Record<number, string>;
  /** Records by their container's class. Ids start at 2, which is the root. */
  containers: Record<string, RecordSpec[]>;
}

export function writeV5File({
  type,
  release = 21,
  storedPath = `C:\\Work\\File.${type}`,
  ...spec
}: FileSpec) {
  const streams: [string, Bytes][] = [];
  const data = Object.entries(spec.containers).flatMap(([className, records], position) => {
    const block = new BlockWriter().write(records, release);
    const isInline = position === 0 && type !== "CATPart";
    if (!isInline) streams.push([`Cont_a_b_0000000c_${position}`, block]);
    const sections = concat(
      section(2, text(`${className}\0CATFeatCont\0`)),
      section(3, concat(big(10), big(11), big(12), big(position))),
      isInline ? section(5, block) : [],
    );
    return concat(little(position), little(sections.length / 8 + 2), zeros(8), sections);
  });
  const links = Object.entries(spec.links ?? {}).map(([id, path]): [number, string] => [Number(id), path]);
  streams.push(["Data", data], ["\x03CATPropertySets", summary(release)]);
  streams.push(["\x03CATDocumentProperty", linkTable([[0, storedPath], ...links], type)]);
  return Uint8Array.from(storage(streams));
}
