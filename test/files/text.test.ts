import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { parseJson } from "#files/json.ts";
import { decodeText, encodeText } from "#files/text.ts";
import { errorOf } from "./fixtures.ts";

const macro = (comment) => `Sub CATMain()\r\n  ' ${comment}\r\n  Set doc = CATIA.ActiveDocument\nEnd Sub\r`;

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"])("%s with a mark", (encoding) => {
  const text = macro("Größe 寸法 😀");
  const bytes = iconv.encode(text, encoding, { addBOM: true });
  expect(decodeText(bytes)).toEqual({ text, encoding });
  expect(decodeText(bytes, { encoding: "windows-1252" }).text).toBe(text);
  expect(encodeText(`\ufeff${text}`, encoding)).toEqual(new Uint8Array(bytes));
});

test.each([
  ["utf-8", "Größe 寸法 😀"],
  ["utf-8", "a\0b"],
  ["utf-16le", "plain"],
  ["utf-16be", "一つの寸法"],
  ["windows-1252", "Größe ändern"],
  ["windows-1252", "Crée la pièce à côté"],
  ["windows-1252", "è vero, è falso, è così"],
  ["windows-1252", "Ø10 ±0,1 µm 90° m² 5 € – “it’s”"],
  ["windows-1252", "São João, Müller, François, Peña, Søren"],
  ["windows-1252", "ÄÖÜ äöüß"],
  ["windows-1252", "äöü"],
  ["windows-1252", "éèêë"],
  ["windows-1252", "ØÆÅ"],
  ["windows-1252", "°".repeat(60)],
  ["windows-1250", "Utwórz część i zmień długość"],
  ["windows-1250", "Vytvoří nový díl a změří průměr"],
  ["windows-1251", "Создать деталь"],
  ["windows-1253", "Δημιουργία εξαρτήματος"],
  ["windows-1254", "Parçayı oluştur ve ölçüyü değiştir"],
  ["shift_jis", "部品を作成する"],
  ["shift_jis", "寸法表示"],
  ["shift_jis", "ﾊﾟｰﾂを開く"],
  ["gb18030", "创建新零件"],
  ["big5", "建立新零件"],
  ["euc-kr", "새 부품을 만듭니다"],
])("%s without a mark: %s", (encoding, comment) => {
  const text = macro(comment);
  expect(decodeText(iconv.encode(text, encoding))).toEqual({ text, encoding });
});

test("one comment is found after a megabyte of ASCII", () => {
  const text = "x = 1\r\n".repeat(200_000) + macro("部品を作成する");
  expect(decodeText(iconv.encode(text, "shift_jis")).encoding).toBe("shift_jis");
});

test("a stray byte in UTF-8 is read as windows-1252", () => {
  expect(decodeText(Buffer.concat([Buffer.from("部品を作成する"), Buffer.of(0xe9)])).text).toBe(
    "部品を作成するé",
  );
});

test("a stated encoding is used, and an unknown one refused", () => {
  expect(decodeText(Uint8Array.of(0xe4), { encoding: "Windows-1251" }).text).toBe("д");
  expect(encodeText("€", "windows-1252")).toEqual(Uint8Array.of(0x80));
  for (const encoding of ["klingon", "base64", "constructor", ""]) {
    expect(errorOf(() => decodeText(new Uint8Array(), { encoding })).message).toContain(
      "unknown text encoding",
    );
    expect(errorOf(() => encodeText("", encoding)).message).toContain("unknown text encoding");
  }
});

test.each([
  ['{\n"a": 1,\n}', "line 3: Expected double-quoted property name"],
  ['{\n"a": [true,\n\nnothing],\n"b": 2\n}', "line 4: Unexpected token 'o'"],
  ["// remark\n{}", "line 1: Unexpected token '/'"],
  ['{\n"a": [', "line 2: Unexpected end of JSON input"],
  ["", "line 1: Unexpected end of JSON input"],
])("the fault in the JSON text %j is located", (text, message) => {
  expect(() => parseJson(text, "a.json")).toThrow(`"a.json" is not valid JSON at ${message}`);
});
