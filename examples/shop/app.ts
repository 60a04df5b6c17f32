import { errorHandler, serveDocs } from "@prepkit/prep";
import express from "express";
import { followOrders } from "./feed";
import { checkOut, getOrder, listProducts } from "./orders";

export const app = express().set("trust proxy", "loopback");

app.get("/orgs/:orgId/products", listProducts);
app.post("/orgs/:orgId/orders", checkOut);
app.get("/orgs/:orgId/orders/:orderId", getOrder);
app.get("/orgs/:orgId/feed", followOrders);

serveDocs(app, { path: "/docs", title: "Shop" });
app.use(errorHandler());
