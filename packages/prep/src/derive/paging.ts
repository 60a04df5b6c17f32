// The parameters and fields by which a list is paged, known by their usual names.
import { resolved, type Node } from "@prepkit/types/internal";
import { fieldsOf } from "./fields";
import { boundOf } from "./samples/scalars";
import { plainName } from "./words";

/** The ways to ask for the next page. */
export type Stepping = "cursor" | "offset" | "page";
export type Paging = Partial<
  Record<Stepping | "limit", { readonly name: string; readonly node: Node }>
>;

const PARAMETERS: Record<keyof Paging, RegExp> = {
  limit: /^(?:limit|perpage|pagesize|pagelimit|size|take|first|top|count|maxresults|max|per)$/,
  offset: /^(?:offset|skip|start|startindex|startat)$/,
  page: /^(?:page|pagenumber|pageno|pageindex|pagenum|p)$/,
  cursor:
    /^(?:(?:page|next|after)?cursor|after|afterid|startingafter|sinceid|(?:next)?(?:page)?token|next|continuation(?:token)?)$/,
};

export function pagingIn(query: Node | undefined): Paging {
  const paging: Paging = {};
  for (const [role, pattern] of Object.entries(PARAMETERS))
    for (const [name, field] of fieldsOf(query)) {
      const node = resolved(field);
      if (
        pattern.test(plainName(name)) &&
        (role === "cursor" || node.type === "int" || node.type === "float")
      )
        paging[role as keyof Paging] ??= { name, node };
    }
  return paging;
}

/** The fields of a page's envelope, by their plain names. */
export const ENVELOPE: Record<"total" | "next" | "hasMore" | "pageCount", RegExp> = {
  total: /^total(?:count|items|results|records|elements|rows)?$/,
  next: /^(?:next(?:cursor|token|pagetoken|after|url|link|id)?|endcursor|continuation(?:token)?)$/,
  hasMore: /^(?:hasmore|hasnext(?:page)?|more)$/,
  pageCount: /^(?:totalpages|pagecount|pages|lastpage)$/,
};

/** Pages are counted from 0 or from 1. */
export const firstPageOf = ({ page }: Paging): number =>
  Number(page?.node.default ?? (boundOf(page?.node.min) === 0 && !page?.node.exclusiveMin ? 0 : 1));
