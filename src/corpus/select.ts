import { wildcardTest } from "#text/wildcards.ts";
import type { Corpus } from "./discover.ts";

/** One of `count` parts of a corpus, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface Selection {
  /** A script is run if its path contains one of these, in any letter case. `*` stands for any text. */
  readonly filter?: readonly string[];
  readonly shard?: Shard;
}

function matches(script: string, filter: string): boolean {
  return wildcardTest(`*${filter.replaceAll("\\", "/")}*`, { ignoreCase: true })(script);
}

/** Scripts are dealt out to shards like cards, which spreads a folder of slow ones. The first gets the stale snapshots. */
export function select(corpus: Corpus, { filter, shard }: Selection): Corpus {
  const { index, count } = shard ?? { index: 1, count: 1 };
  const scripts = corpus.scripts
    .filter((script) => filter?.some((text) => matches(script, text)) ?? true)
    .filter((_, place) => place % count === index - 1);
  return { ...corpus, scripts, stale: index === 1 ? corpus.stale : [] };
}
