/** A route or a named type. */
interface Item {
  readonly link: HTMLElement;
  readonly body: HTMLElement;
}

export interface Group {
  readonly menu: HTMLElement;
  readonly section: HTMLElement;
  readonly items: readonly Item[];
}

/** How many of the best matches move to the top. Moving thousands would stall each keystroke. */
const MAX_BEST = 30;
const SEARCHED = "h3, .endpoint, .prose, .fields th, .response summary";

const plain = (text: string | null | undefined): string =>
  (text ?? "").toLowerCase().replace(/\s+/g, " ").trim();
const isRoute = ({ body }: Item): boolean => body.localName === "article";

interface Texts {
  readonly title: string;
  readonly endpoint: string;
  readonly all: string;
}

function textsOf({ body }: Item, { menu }: Group): Texts {
  const parts = [menu.firstElementChild, ...Array.from(body.querySelectorAll(SEARCHED))];
  return {
    title: plain(body.querySelector("h3 a")?.textContent),
    endpoint: plain(body.querySelector(".endpoint")?.textContent),
    all: plain(parts.map((part) => part?.textContent).join(" ")),
  };
}

/**
 * Ranks a match; lower is better. -1 means that some of the words occur only outside the title and
 * the endpoint.
 */
function rankOf({ title, endpoint }: Texts, query: string, words: readonly string[]): number {
  return [
    title === query,
    endpoint === query || endpoint.endsWith(` ${query}`),
    title.startsWith(query),
    title.includes(query),
    words.every((word) => title.includes(word)),
    words.every((word) => title.includes(word) || endpoint.includes(word)),
  ].indexOf(true);
}

/** Moves an element into another, and gives the function that puts it back. */
function lend(element: Element, to: Element): () => void {
  const mark = document.createComment("");
  element.replaceWith(mark);
  to.append(element);
  return () => {
    mark.replaceWith(element);
  };
}

function summary(found: readonly Item[]): string {
  const routes = found.filter(isRoute).length;
  const count = (amount: number, noun: string): string =>
    `${String(amount || "No")} ${noun}${amount === 1 ? "" : "s"}`;
  return `${count(routes, "route")}${found.length > routes ? `, ${count(found.length - routes, "type")}` : ""} found`;
}

/**
 * Returns the search function. It hides what does not match the query, moves title matches to the
 * top, and returns the count as text.
 */
export function searcher(groups: readonly Group[]): (text: string) => string {
  const [bestLinks, bestBodies] = [document.createElement("ul"), document.createElement("div")];
  groups[0]?.menu.before(bestLinks);
  groups[0]?.section.before(bestBodies);
  const texts = new Map<Item, Texts>();
  let lent: (() => void)[] = [];

  return (text) => {
    const query = plain(text);
    const words = query.split(" ");
    for (const putBack of lent) putBack();
    const matches = groups.flatMap((group) =>
      group.items.flatMap((item) => {
        const own = texts.get(item) ?? textsOf(item, group);
        texts.set(item, own);
        const isHidden = !words.every((word) => own.all.includes(word));
        if (item.body.hidden !== isHidden) item.body.hidden = item.link.hidden = isHidden;
        return isHidden
          ? []
          : { item, rank: query ? rankOf(own, query, words) : -1, length: own.title.length };
      }),
    );
    const best = matches
      .filter(({ rank }) => rank >= 0)
      .sort(
        (a, b) =>
          a.rank - b.rank ||
          Number(isRoute(b.item)) - Number(isRoute(a.item)) ||
          a.length - b.length,
      )
      .slice(0, MAX_BEST)
      .map(({ item }) => item);
    lent = best.flatMap(({ link, body }) => [
      lend(link.parentElement ?? link, bestLinks),
      lend(body, bestBodies),
    ]);
    for (const { menu, section, items } of groups)
      menu.hidden = section.hidden =
        query !== "" && items.every((item) => item.body.hidden || best.includes(item));
    return query && summary(matches.map(({ item }) => item));
  };
}
