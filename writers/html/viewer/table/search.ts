// The filter's language. Every term must match and `|` separates alternatives. A term is some text
// or a "quoted phrase"; `column:` before it looks in that column only, and `=` wants the whole cell.

interface Term {
  column: string | undefined;
  text: string;
  whole: boolean;
}

/** A row's texts, by column title. */
export type Cells = [title: string, texts: string[]][];

const termPattern = /(?:("[^"]*"|[^\s:"|]+):\s*)?(=)?("[^"]*"?|[^\s|]*)/g;

const unquoted = (text: string) => text.replace(/^"|"$/g, "");

function holds({ text, whole }: Term, cell: string): boolean {
  return whole ? cell.toLowerCase() === text : cell.toLowerCase().includes(text);
}

const looksIn = ({ column }: Term, title: string) => column === undefined || column === title;

export class Search {
  private readonly alternatives: Term[][];

  /** A column may be named by the beginning of its title. */
  constructor(query: string, titles: string[]) {
    const find = (name: string) =>
      titles.find((title) => title.toLowerCase() === name) ??
      titles.find((title) => title.toLowerCase().startsWith(name));
    const parse = (source: string) =>
      [...source.matchAll(termPattern)]
        .map(([all, name, equals, text = ""]): Term => {
          const column = name === undefined ? undefined : find(unquoted(name));
          // A colon after anything but a column's name is just text.
          return name !== undefined && column === undefined
            ? { column, text: all, whole: false }
            : { column, text: unquoted(text), whole: equals !== undefined };
        })
        .filter((term) => term.text !== "");
    const sources = query.toLowerCase().match(/(?:"[^"]*"?|[^"|])+/g) ?? [];
    this.alternatives = sources.map(parse).filter((terms) => terms.length > 0);
  }

  get isEmpty(): boolean {
    return this.alternatives.length === 0;
  }

  matches(cells: Cells): boolean {
    const found = (term: Term) =>
      cells.some(([title, texts]) => looksIn(term, title) && texts.some((t) => holds(term, t)));
    return this.alternatives.some((terms) => terms.every(found));
  }

  /** Cuts the text into pieces, of which every second one is a hit. */
  split(title: string, text: string): string[] {
    const hits = this.alternatives
      .flat()
      .filter((term) => looksIn(term, title) && holds(term, text))
      .map((term) => term.text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    return hits.length === 0 ? [text] : text.split(new RegExp(`(${hits.join("|")})`, "i"));
  }
}
