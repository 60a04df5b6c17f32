export { addCrud, type CrudOptions, type WriteEvent } from "./add-crud";
export { defineModel, type InferItem, type InferRow, type InferWrite, type Model } from "./model";
export type { CrudRoute } from "./route-access";
export { checkModel } from "./check-model";
