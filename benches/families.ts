// Random instances of any size, by the recipes of msvc-1000 and gmssc-1000. A seed always gives the same one.

type Below = (bound: number) => number;

/** Park and Miller's generator. */
function generator(seed: number): Below {
  const modulus = 2147483647;
  let state = seed;
  return (bound) => {
    state = (state * 48271) % modulus;
    return Math.floor((state / modulus) * bound);
  };
}

function distinct(count: number, pick: () => number): number[] {
  const picked = new Set<number>();
  while (picked.size < count) picked.add(pick());
  return [...picked];
}

const named = (members: number[]): string => members.map((v) => `v${String(v)}`).join(" ");

/** Preferential attachment: each new vertex joins five earlier ones, picked in proportion to their degree. */
function msvc(vertices: number, seed: number): string {
  const joins = 5;
  const below = generator(seed);
  const ends = Array.from({ length: joins }, (_, v) => v);
  const lines = [];
  for (let v = joins; v < vertices; v++) {
    for (const u of distinct(joins, () => ends[below(ends.length)] ?? 0)) {
      ends.push(u, v);
      lines.push(named([u, v]));
    }
  }
  return lines.join("\n");
}

/** Four edges for each vertex, of 2 to 6 members, with any k. */
function gmssc(vertices: number, seed: number): string {
  const below = generator(seed);
  const edge = (): string => {
    const size = 2 + below(5);
    return `${named(distinct(size, () => below(vertices)))} k=${String(1 + below(size))}`;
  };
  return Array.from({ length: 4 * vertices }, edge).join("\n");
}

export const FAMILIES = { msvc, gmssc };
