import { ComError, quote } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { Search } from "./arranging.ts";
import type { Book } from "./book.ts";
import { leaveInOutputFolder } from "./book-files.ts";
import type { CellRange } from "./range.ts";

/** A file dialog. Excel has one of each kind. */
export class PathDialog {
  title = "";
  allowsSeveral = false;
  chosen: readonly string[] = [];
  filterCount = 0;

  constructor(
    readonly environment: Environment,
    readonly prompt: string,
  ) {}
}

/** One Excel, as `CreateObject` starts it. */
export class ExcelSession {
  books: readonly Book[] = [];
  activeBook: Book | undefined;
  /** What `Copy` marked, to be pasted. */
  copied: CellRange | undefined;
  lastSearch: Search | undefined;
  isVisible = false;
  displaysAlerts = true;
  hasQuit = false;
  sheetsInNewBook = 1;
  booksMade = 0;
  readonly #dialogs = new Map<number, PathDialog>();
  readonly #changed = new Set<Book>();

  constructor(readonly environment: Environment) {
    const { journal } = environment;
    const running = environment.service(RunningSessions);
    journal.set(running, "all", [...running.all.filter(({ hasQuit }) => !hasQuit), this]);
  }

  set<Key extends keyof this>(key: Key, value: this[Key]): void {
    this.environment.journal.set(this, key, value);
  }

  nextBookName(): string {
    this.set("booksMade", this.booksMade + 1);
    return `Book${this.booksMade}`;
  }

  add(book: Book): Book {
    this.set("books", [...this.books, book]);
    this.set("activeBook", book);
    this.set("hasQuit", false);
    return book;
  }

  remove(book: Book): void {
    this.set(
      "books",
      this.books.filter((other) => other !== book),
    );
    if (this.activeBook === book) this.set("activeBook", this.books.at(-1));
    if (this.copied?.sheet.book === book) this.set("copied", undefined);
  }

  dialog(kind: number, prompt: string): PathDialog {
    const dialog = this.#dialogs.get(kind) ?? new PathDialog(this.environment, prompt);
    this.#dialogs.set(kind, dialog);
    return dialog;
  }

  noteChange(book: Book): void {
    this.#changed.add(book);
    this.environment.run.atEnd(this.#keepUnsavedBooks);
  }

  /** Excel would ask what to do with the changes. There is nobody to ask, so they are kept apart. */
  keepIfUnsaved(book: Book, circumstance: string): void {
    if (book.isSaved) return;
    const { run, journal } = this.environment;
    const start = `the workbook ${quote(book.name)} ${circumstance}`;
    try {
      const path = journal.atomically(() => leaveInOutputFolder(book));
      run.warn(`${start}, so it was written to "${run.files.access.display(path)}"`);
    } catch (error) {
      if (!(error instanceof ComError)) throw error;
      run.warn(`${start}, and could not be written: ${error.message}`);
    }
  }

  readonly #keepUnsavedBooks = (): void => {
    const circumstance = this.isVisible ? "was left on the screen" : "was left open without being saved";
    for (const book of this.books) if (this.#changed.has(book)) this.keepIfUnsaved(book, circumstance);
    this.#changed.clear();
  };
}

/** For `GetObject`. */
export class RunningSessions {
  all: readonly ExcelSession[] = [];

  get latest(): ExcelSession | undefined {
    return this.all.findLast(({ hasQuit }) => !hasQuit);
  }
}
