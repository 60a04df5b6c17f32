export type RouteName = "get" | "getByIds" | "post" | "put" | "patch" | "delete";

export type Method = "get" | "post" | "put" | "patch" | "delete";
