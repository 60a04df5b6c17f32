import { searcher, type Group } from "./search";

/** Search, theme, copying and the sidebar. */
export function enableNavigation(): void {
  const root = document.documentElement;
  const find = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
  const search = find(".search") as HTMLInputElement;
  const menu = find(".menu") as HTMLDetailsElement;
  const isNarrow = matchMedia("(max-width: 800px)");
  const targetOf = (link: Element | null): HTMLElement =>
    document.getElementById(link?.getAttribute("href")?.slice(1) ?? "") as HTMLElement;
  const groups = Array.from(
    document.querySelectorAll<HTMLElement>("nav .group"),
    (group): Group => ({
      menu: group,
      section: targetOf(group.firstElementChild),
      items: Array.from(group.querySelectorAll<HTMLElement>("li a"), (link) => ({
        link,
        body: targetOf(link),
      })),
    }),
  );

  root.classList.add("has-js");
  const fitMenu = (): void => {
    menu.open = !isNarrow.matches;
  };
  fitMenu();
  isNarrow.addEventListener("change", fitMenu);

  const show = searcher(groups);
  function filter(): void {
    find(".count").textContent = show(search.value);
    if (search.value.trim() !== "") menu.open = true;
  }
  search.addEventListener("input", () => {
    filter();
    // The best matches are at the top.
    for (const scrolled of [window, menu]) scrolled.scrollTo(0, 0);
  });

  document.addEventListener("keydown", (event) => {
    const isTyping =
      event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    if (event.key === "/" && !isTyping) {
      event.preventDefault();
      search.focus();
    } else if (event.target === search && event.key === "Enter") {
      document.querySelector<HTMLElement>("nav li a:not([hidden])")?.click();
    } else if (event.target === search && event.key === "Escape") {
      search.value = "";
      filter();
    }
  });

  function setTheme(theme?: string): void {
    try {
      if (theme) localStorage.setItem("prepkit-theme", (root.dataset.theme = theme));
      else root.dataset.theme = localStorage.getItem("prepkit-theme") ?? "";
    } catch {
      // Storage can be forbidden. The choice then lasts until the page is left.
    }
  }
  setTheme();

  function copy(button: Element, source: Element): void {
    const done = (label: string): void => {
      button.textContent = label;
      setTimeout(() => (button.textContent = "Copy"), 1500);
    };
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(source.textContent))
      .then(
        () => {
          done("Copied");
        },
        () => {
          // A page on plain HTTP has no clipboard.
          getSelection()?.selectAllChildren(source);
          done("Selected");
        },
      );
  }

  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element)) return;
    const source = target.closest(".copy")?.closest("figure")?.querySelector("pre");
    if (source) copy(target, source);
    if (target.closest(".theme"))
      setTheme(getComputedStyle(root).colorScheme === "dark" ? "light" : "dark");
    if (target.closest("nav a")) fitMenu();
    // Clear the search if it hides the type that the link points to.
    const link = target.closest("main var a");
    if (link && targetOf(link).hidden) {
      search.value = "";
      filter();
    }
  });

  // The snippets use a placeholder origin. When the API serves this page, the page's own origin
  // replaces it.
  const guessed = "http://localhost:3000";
  const isServed =
    location.protocol.startsWith("http") && !/^https?:/i.test(document.body.dataset.server ?? "");
  const links = new Map<Element, HTMLElement>(
    groups.flatMap(({ items }) => items.map(({ body, link }) => [body, link])),
  );
  const inView = new IntersectionObserver(
    (changes) => {
      const current = changes.findLast(({ isIntersecting }) => isIntersecting);
      if (!current) return;
      document.querySelector("nav [aria-current]")?.removeAttribute("aria-current");
      links.get(current.target)?.setAttribute("aria-current", "location");
    },
    { rootMargin: "-10% 0px -89% 0px" },
  );
  for (const article of links.keys()) {
    inView.observe(article);
    const curl = isServed ? article.querySelector(".use pre") : null;
    if (curl) curl.textContent = curl.textContent.replace(guessed, () => location.origin);
  }
}
