/** Search, theme, copying and the sidebar. */
export function enableNavigation(): void {
  const root = document.documentElement;
  const find = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
  const search = find(".search") as HTMLInputElement;
  const menu = find(".menu") as HTMLDetailsElement;
  const isNarrow = matchMedia("(max-width: 800px)");
  const groups = Array.from(document.querySelectorAll<HTMLElement>("nav .group"), (group) => {
    const targetOf = (link: Element | null): HTMLElement =>
      document.getElementById(link?.getAttribute("href")?.slice(1) ?? "") as HTMLElement;
    const routes = Array.from(group.querySelectorAll<HTMLElement>("li a"), (link) => ({
      link,
      article: targetOf(link),
      text: "",
    }));
    return { group, routes, section: targetOf(group.firstElementChild) };
  });

  root.classList.add("has-js");
  const fitMenu = (): void => {
    menu.open = !isNarrow.matches;
  };
  fitMenu();
  isNarrow.addEventListener("change", fitMenu);

  function filter(): void {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    let found = 0;
    for (const { group, section, routes } of groups) {
      const before = found;
      for (const route of routes) {
        const searched = "header, .prose, .fields th, .response summary";
        route.text ||= [
          group.firstElementChild,
          ...Array.from(route.article.querySelectorAll(searched)),
        ]
          .map((part) => part?.textContent)
          .join(" ")
          .toLowerCase();
        const isHidden = !words.every((word) => route.text.includes(word));
        if (route.article.hidden !== isHidden) route.article.hidden = route.link.hidden = isHidden;
        if (!isHidden) found++;
      }
      group.hidden = section.hidden = words.length > 0 && found === before;
    }
    find(".count").textContent =
      words.length === 0 ? "" : `${String(found || "No")} route${found === 1 ? "" : "s"} found`;
    if (words.length > 0) menu.open = true;
  }
  search.addEventListener("input", filter);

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
  });

  // A page that is served by the API knows the real server, which the snippets could only guess.
  const guessed = "http://localhost:3000";
  const isServed =
    location.protocol.startsWith("http") && !/^https?:/i.test(document.body.dataset.server ?? "");
  const links = new Map<Element, HTMLElement>(
    groups.flatMap(({ routes }) => routes.map(({ article, link }) => [article, link])),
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
