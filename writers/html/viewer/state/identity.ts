// Tells a board that was edited from another board of the same name. Fingerprints are stored, so
// the way they are made must not change.
import type { Board, Part } from "../data/board";

export interface Identity {
  title: string;
  revision: string;
  variant: string;
  file: string;
  /** The smallest hashes of the parts' identities, ascending: a sample that edits barely move. */
  fingerprint: number[];
}

const sampleSize = 128;
const leastLikeness = 0.5;

/** FNV-1a over UTF-16 units, with MurmurHash3's finish. */
function hash(text: string): number {
  let h = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) h = Math.imul(h ^ text.charCodeAt(i), 0x01000193);
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return (h ^ (h >>> 16)) >>> 0;
}

function sampleOf(hashes: number[]): number[] {
  return [...new Set(hashes)].sort((a, b) => a - b).slice(0, sampleSize);
}

export function identityOf({ facts, parts }: Board): Identity {
  const { title, revision, variant, file } = facts.metadata;
  // Every board has an R1, and some tools number their ids from 1, so neither is enough alone.
  const hashOf = ({ key, id, footprint, value }: Part) =>
    hash([key, footprint, id === "" ? value : ""].join("\n"));
  let fingerprint: number[] | undefined;
  return {
    title,
    revision,
    variant,
    file,
    get fingerprint() {
      return (fingerprint ??= sampleOf(parts.map(hashOf)));
    },
  };
}

export function nameOf({ title, revision, variant, file }: Identity): string {
  return JSON.stringify([title, revision, variant, file]);
}

/** The share of all their parts that both boards have, or 0 if that is too few for one board. */
export function likeness(a: Identity, b: Identity): number {
  const sample = sampleOf([...a.fingerprint, ...b.fingerprint]);
  const shared = sample.filter((h) => a.fingerprint.includes(h) && b.fingerprint.includes(h));
  const share = sample.length === 0 ? 1 : shared.length / sample.length;
  return share >= leastLikeness ? share : 0;
}
