"use strict";
// Hire Desk: a tool rental back office. The equipment catalogue is common to all
// branches; customers, rentals and payments belong to the branch that made them.
const express = require("express");
const { z } = require("zod");
const {
  apiKeyAuth,
  createPrepare,
  errorHandler,
  notFound,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
} = require("@prepkit/prep");
const {
  array,
  boolean,
  email,
  enumOf,
  float,
  int,
  isoDate,
  isoDateTime,
  nill,
  obj,
  string,
} = require("@prepkit/types");

const BUGS = {
  // crashes
  search_regex: "GET /customer builds a RegExp from q, so q=( is a 500",
  initials_one_word: "A customer with a one-word name is a 500 when the initials are computed",
  phone_null_crash: "PATCH /customer with phone: null is a 500",
  empty_payments_reduce: "Listing the payments of a rental that has none is a 500",
  archived_customer_join: "Reading a rental whose customer was deleted is a 500",
  unknown_model_crash: "POST /rental with an unknown model_code is a 500, not a 422",
  email_change_unique_500: "Changing a customer's email to a taken one is a 500, not a 409",
  page_past_end_crash: "GET /rental with a page past the last one is a 500",
  // lost or half-made writes
  create_drops_note: "POST /rental echoes the note but does not store it",
  put_model_not_saved: "PUT /model answers with the new deposit but keeps the old one",
  name_truncated: "The store cuts a customer's name to 40 characters; 80 are accepted and echoed",
  return_not_saved: "POST /rental/:id/return answers 'returned' but the rental stays 'out'",
  id_from_count: "Payment ids are count + 1, so after a delete a new payment overwrites another",
  // PUT and PATCH
  patch_resets_defaults:
    "PATCH /customer resets newsletter and discount_pct when they are not sent",
  patch_ignores_falsy: "PATCH /customer ignores false and 0",
  patch_cannot_clear: "PATCH /rental ignores note: null",
  patch_skips_range: "PATCH /rental with one date does not check it against the stored other",
  patch_stale_total: "PATCH /rental does not recompute the total",
  put_merges: "PUT /customer keeps the old phone when none is sent",
  update_without_where: "PATCH /rental writes the note to all rentals of that customer",
  // deletes
  deleted_still_listed: "A deleted customer stays in GET /customer",
  payment_delete_noop: "DELETE of a payment answers 200 and removes nothing",
  delete_takes_siblings: "DELETE of a payment removes all payments of the rental",
  rent_to_deleted: "POST /rental accepts a deleted customer",
  // paging and filters
  page_overlap: "GET /customer repeats the last row of a page at the top of the next",
  offset_uncapped: "GET /model computes the offset from the uncapped per_page, and skips rows",
  total_is_page_size: "GET /rental reports the page's length as meta.total",
  filter_after_paging: "GET /rental applies the status filter after cutting the page",
  // races
  race_duplicate_email: "Concurrent POST /customer with one email make several customers",
  race_duplicate_code: "Concurrent POST /model with one code all succeed",
  race_lost_payment: "Concurrent payments lose updates of the rental's paid amount",
  // refused writes that change something
  refused_patch_saved: "PATCH /customer refused for a taken email still saves the other fields",
  refused_payment_counted: "A payment refused for a duplicate reference is still added to paid",
  // other people's data, wrong parents
  read_foreign_rental: "GET /rental/:id shows another branch's rental",
  search_leaks: "GET /customer?q= searches the customers of all branches",
  put_foreign_customer: "PUT /customer/:id changes another branch's customer",
  cancel_foreign_rental: "DELETE /rental/:id cancels another branch's rental",
  rent_foreign_customer: "POST /rental accepts another branch's customer_id, and shows the name",
  payment_wrong_parent: "GET of a payment works through any rental of the caller",
  // state machine
  pickup_cancelled: "A cancelled rental can be picked up",
};

const KEYS = new Map([
  ["hd_test_ada", { id: 1, name: "ada" }],
  ["hd_test_bob", { id: 2, name: "bob" }],
]);
const MAX_PER_PAGE = 25;
const MAX_PIN_TRIES = 5;

// ---------------------------------------------------------------- store

const tick = () => new Promise((resolve) => setImmediate(resolve));
const roundTrip = () => new Promise((resolve) => setTimeout(resolve, 1));

function table() {
  const rows = new Map();
  let serial = 0;
  const select = async (test) => {
    await tick();
    return [...rows.values()].filter(test).map((row) => ({ ...row }));
  };
  return {
    select,
    first: async (test) => (await select(test))[0],
    async insert(values) {
      await roundTrip();
      const row = { ...values, id: values.id ?? ++serial };
      rows.set(row.id, row);
      return { ...row };
    },
    async update(id, changes) {
      await roundTrip();
      return { ...Object.assign(rows.get(id), changes) };
    },
    async remove(test) {
      await roundTrip();
      for (const row of rows.values()) if (test(row)) rows.delete(row.id);
    },
  };
}

function openDb() {
  let queue = Promise.resolve();
  return {
    models: table(),
    customers: table(),
    rentals: table(),
    payments: table(),
    // Transactions are serialisable: one at a time.
    transaction(work) {
      const done = queue.then(work);
      queue = done.catch(() => {});
      return done;
    },
  };
}

// ---------------------------------------------------------------- helpers

const now = () => new Date().toISOString();
const stamps = () => {
  const at = now();
  return { created_at: at, updated_at: at };
};
const tidy = (text) => text.trim().replace(/\s+/g, " ");
const digits = (phone) => phone.replace(/[^\d+]/g, "");
const cents = (amount) => Math.round(amount * 100);
const daysOf = (r) => Math.round((Date.parse(r.ends_on) - Date.parse(r.starts_on)) / 864e5);
const sent = (body) => Object.fromEntries(Object.entries(body).filter(([, v]) => v !== undefined));
// Every seventh day is free.
const priceOf = (r) => {
  const days = daysOf(r);
  const gross = (days - Math.floor(days / 7)) * r.quantity * r.rate_cents;
  return Math.round(gross * (1 - r.discount_pct / 100));
};

function paginate(rows, { page, per_page }, offsetOf = (size) => (page - 1) * size) {
  const size = Math.min(per_page, MAX_PER_PAGE);
  const offset = offsetOf(size);
  return {
    result: rows.slice(offset, offset + size),
    meta: { page, per_page: size, total: rows.length, total_pages: Math.ceil(rows.length / size) },
  };
}

const ERRORS = {
  no_model: [404, "Model not found"],
  no_customer: [404, "Customer not found"],
  no_rental: [404, "Rental not found"],
  no_payment: [404, "Payment not found"],
  code_taken: [409, "Code is taken"],
  email_taken: [409, "Email is taken"],
  reference_taken: [409, "Reference was already booked"],
  retired: [409, "Model is retired"],
  open_rentals: [409, "Customer has open rentals"],
  wrong_state: [409, "Not possible in this status"],
  bad_customer: [422, "Unknown customer"],
  bad_model: [422, "Unknown model"],
  bad_range: [422, "ends_on must be after starts_on"],
  bad_pin: [422, "Wrong pickup PIN"],
  locked: [423, "Too many wrong PINs"],
};
const fail = (name) => {
  throw new HttpError(...ERRORS[name]);
};
const errors = (...names) => names.map((name) => httpErrorSchema(...ERRORS[name]));

// ---------------------------------------------------------------- schemas

const CATEGORIES = ["garden", "power_tool", "access", "cleaning"];
const STATUSES = ["reserved", "out", "returned", "cancelled"];
const METHODS = ["cash", "card", "transfer"];

const serialId = int().min(1);
const label = (max) => string().min(1).max(max).pattern(/\S/);
const modelCode = string()
  .pattern(/^[A-Za-z0-9][A-Za-z0-9-]{1,19}$/)
  .description("Stored in upper case");
const paging = {
  page: int().min(1).default(1),
  per_page: int().min(1).default(10).description(`At most ${MAX_PER_PAGE} are sent`),
};
const times = { created_at: isoDateTime(), updated_at: isoDateTime() };
const meta = obj({ page: int(), per_page: int(), total: int(), total_pages: int() });
const one = (schema) => obj({ data: schema });
const many = (schema) => obj({ result: array(schema), meta });
const created = (schema) => httpCodeSchema(201, one(schema));
const noContent = httpCodeSchema(204, nill());

const modelIn = obj({
  title: label(60),
  category: enumOf(CATEGORIES),
  daily_rate: float().min(0.5).max(5000),
  deposit: float().min(0).max(20000).default(0),
});
const modelOut = obj({
  code: string(),
  title: string(),
  category: enumOf(CATEGORIES),
  daily_rate: float(),
  deposit: float(),
  times_booked: int(),
  retired: boolean(),
  ...times,
});

const customerIn = obj({
  full_name: label(80),
  email: email(),
  phone: string()
    .pattern(/^\+?[0-9][0-9 -]{4,18}[0-9]$/)
    .nullable()
    .optional(),
  newsletter: boolean().default(false),
  discount_pct: int().min(0).max(50).default(0),
});
const customerOut = obj({
  id: int(),
  full_name: string(),
  initials: string(),
  email: string(),
  phone: string().nullable(),
  newsletter: boolean(),
  discount_pct: int(),
  open_rentals: int(),
  revision: int(),
  deleted_at: isoDateTime().nullable(),
  ...times,
});

const rentalTerms = {
  starts_on: isoDate(),
  ends_on: isoDate(),
  quantity: int().min(1).max(20).default(1),
  note: string().max(300).nullable().optional(),
};
const rentalIn = obj({ customer_id: serialId, model_code: modelCode, ...rentalTerms }).check(
  (r) => r.ends_on > r.starts_on,
  { message: "Must be after starts_on", path: ["ends_on"] },
);
const rentalOut = obj({
  id: int(),
  number: string(),
  customer_id: int(),
  customer_name: string(),
  model_code: string(),
  starts_on: isoDate(),
  ends_on: isoDate(),
  days: int(),
  quantity: int(),
  note: string().nullable(),
  status: enumOf(STATUSES),
  pickup_pin: string(),
  failed_pin_attempts: int(),
  daily_rate: float(),
  discount_pct: int(),
  total: float(),
  paid: float(),
  balance: float(),
  picked_up_at: isoDateTime().nullable(),
  returned_at: isoDateTime().nullable(),
  cancelled_at: isoDateTime().nullable(),
  ...times,
});

// The payments were written by somebody who likes zod.
const paymentIn = z.object({
  amount: z.number().min(0.01).max(100000),
  method: z.enum(METHODS),
  reference: z.string().trim().min(1).max(40).optional(),
});
const paymentOut = obj({
  id: int(),
  rental_id: int(),
  amount: float(),
  method: enumOf(METHODS),
  reference: string().nullable(),
  created_at: isoDateTime(),
});

// ---------------------------------------------------------------- app

async function makeApp(bugName) {
  if (bugName !== undefined && !Object.hasOwn(BUGS, bugName)) throw new Error(`No bug ${bugName}`);
  const bug = (name) => name === bugName;
  const db = openDb();
  const app = express();
  const prepare = createPrepare({
    strictAccess: true,
    hasAccess: apiKeyAuth({ header: "X-Api-Key" }, async (key) => KEYS.get(key)),
    logError() {},
  });

  function route(line, declaration, handler, { transaction = true } = {}) {
    const [method, path] = line.split(" ");
    app[method.toLowerCase()](
      path,
      prepare(declaration, (req, _res, me) =>
        transaction ? db.transaction(() => handler(req, me)) : handler(req, me),
      ),
    );
  }

  // ---- catalogue

  const modelRow = (body) => ({
    title: tidy(body.title),
    category: body.category,
    rate_cents: cents(body.daily_rate),
    deposit_cents: cents(body.deposit),
  });
  const showModel = (m) => ({
    ...m,
    daily_rate: m.rate_cents / 100,
    deposit: m.deposit_cents / 100,
  });
  const findModel = (code) => db.models.first((m) => m.code === code.toUpperCase());
  const addModel = (body) =>
    db.models.insert({
      code: body.code.toUpperCase(),
      ...modelRow(body),
      times_booked: 0,
      retired: false,
      ...stamps(),
    });
  const byCode = obj({ code: modelCode });

  await addModel({
    code: "MOWER-46",
    title: "Petrol mower, 46 cm",
    category: "garden",
    daily_rate: 24.5,
    deposit: 100,
  });
  await addModel({
    code: "SDS-MAX",
    title: "Demolition hammer",
    category: "power_tool",
    daily_rate: 39.9,
    deposit: 150,
  });

  route(
    "POST /v1/model",
    {
      title: "Add a model to the catalogue",
      receives: { body: modelIn.extend({ code: modelCode }) },
      returns: [created(modelOut), ...errors("code_taken")],
    },
    async ({ body }) => {
      if (await findModel(body.code)) fail("code_taken");
      return new HttpCode(201, { data: showModel(await addModel(body)) });
    },
    { transaction: !bug("race_duplicate_code") },
  );

  route(
    "GET /v1/model",
    {
      title: "The catalogue, by code, without retired models",
      receives: { query: obj({ ...paging, category: enumOf(CATEGORIES).optional() }) },
      returns: [many(modelOut)],
    },
    async ({ query }) => {
      const rows = await db.models.select(
        (m) => !m.retired && (!query.category || m.category === query.category),
      );
      rows.sort((a, b) => (a.code < b.code ? -1 : 1));
      const offsetOf = bug("offset_uncapped") ? () => (query.page - 1) * query.per_page : undefined;
      return paginate(rows.map(showModel), query, offsetOf);
    },
  );

  route(
    "GET /v1/model/:code",
    {
      title: "A model, retired or not",
      receives: { params: byCode },
      returns: [one(modelOut), ...errors("no_model")],
    },
    async ({ params }) => ({ data: showModel((await findModel(params.code)) ?? fail("no_model")) }),
  );

  route(
    "PUT /v1/model/:code",
    {
      title: "Replace a model; existing rentals keep their rate",
      receives: { params: byCode, body: modelIn },
      returns: [one(modelOut), ...errors("no_model", "retired")],
    },
    async ({ params, body }) => {
      const model = (await findModel(params.code)) ?? fail("no_model");
      if (model.retired) fail("retired");
      const changes = { ...modelRow(body), updated_at: now() };
      const answer = { data: showModel({ ...model, ...changes }) };
      if (bug("put_model_not_saved")) delete changes.deposit_cents;
      await db.models.update(model.id, changes);
      return answer;
    },
  );

  route(
    "DELETE /v1/model/:code",
    {
      title: "Retire a model",
      receives: { params: byCode },
      returns: [noContent, ...errors("no_model")],
    },
    async ({ params }) => {
      const model = (await findModel(params.code)) ?? fail("no_model");
      if (!model.retired) await db.models.update(model.id, { retired: true, updated_at: now() });
      return new HttpCode(204, null);
    },
  );

  // ---- customers

  const byId = obj({ id: serialId });
  const isOpen = (r) => r.status === "reserved" || r.status === "out";
  const customerRow = (body) => ({
    ...body,
    ...(body.full_name !== undefined && { full_name: tidy(body.full_name) }),
    ...(body.email !== undefined && { email: body.email.toLowerCase() }),
    ...(body.phone && { phone: digits(body.phone) }),
  });
  function initialsOf(name) {
    const [first, ...rest] = name.split(" ");
    const last = bug("initials_one_word") ? rest.at(-1) : (rest.at(-1) ?? "");
    return ([...first][0] + ([...last][0] ?? "")).toUpperCase();
  }
  const showCustomer = async (c) => ({
    ...c,
    open_rentals: (await db.rentals.select((r) => r.customer_id === c.id && isOpen(r))).length,
  });
  const getCustomer = async (me, id, anyBranch = false) =>
    (await db.customers.first(
      (c) => c.id === id && !c.deleted_at && (anyBranch || c.branch_id === me.id),
    )) ?? fail("no_customer");
  const emailTaken = (branchId, address, ownId) =>
    db.customers.first(
      (c) => c.branch_id === branchId && c.email === address && !c.deleted_at && c.id !== ownId,
    );

  async function saveCustomer(customer, changes) {
    if (changes.email && (await emailTaken(customer.branch_id, changes.email, customer.id))) {
      if (bug("email_change_unique_500"))
        throw new Error("duplicate key violates customers_email_key");
      fail("email_taken");
    }
    const saved = await db.customers.update(customer.id, {
      ...changes,
      initials: initialsOf(changes.full_name ?? customer.full_name),
      revision: customer.revision + 1,
      updated_at: now(),
    });
    return { data: await showCustomer(saved) };
  }

  route(
    "POST /v1/customer",
    {
      title: "Register a customer",
      receives: { body: customerIn },
      returns: [created(customerOut), ...errors("email_taken")],
    },
    async ({ body }, me) => {
      const row = { phone: null, ...customerRow(sent(body)) };
      if (await emailTaken(me.id, row.email)) fail("email_taken");
      const saved = await db.customers.insert({
        ...row,
        full_name: bug("name_truncated") ? row.full_name.slice(0, 40) : row.full_name,
        initials: initialsOf(row.full_name),
        branch_id: me.id,
        revision: 1,
        deleted_at: null,
        ...stamps(),
      });
      return new HttpCode(201, { data: await showCustomer({ ...saved, ...row }) });
    },
    { transaction: !bug("race_duplicate_email") },
  );

  route(
    "GET /v1/customer",
    {
      title: "List or search customers",
      receives: {
        query: obj({
          ...paging,
          q: string().max(80).optional(),
          include_deleted: boolean().default(false),
        }),
      },
      returns: [many(customerOut)],
    },
    async ({ query }, me) => {
      const q = tidy(query.q ?? "").toLowerCase();
      const pattern = bug("search_regex") && new RegExp(q);
      const matches = (text) => (pattern ? pattern.test(text) : text.includes(q));
      const rows = await db.customers.select(
        (c) =>
          (c.branch_id === me.id || (bug("search_leaks") && q !== "")) &&
          (!c.deleted_at || query.include_deleted || bug("deleted_still_listed")) &&
          (matches(c.full_name.toLowerCase()) || matches(c.email)),
      );
      const offsetOf = bug("page_overlap")
        ? (size) => Math.max(0, (query.page - 1) * size - 1)
        : undefined;
      const page = paginate(rows, query, offsetOf);
      return { ...page, result: await Promise.all(page.result.map(showCustomer)) };
    },
  );

  route(
    "GET /v1/customer/:id",
    {
      title: "A customer",
      receives: { params: byId },
      returns: [one(customerOut), ...errors("no_customer")],
    },
    async ({ params }, me) => ({ data: await showCustomer(await getCustomer(me, params.id)) }),
  );

  route(
    "PUT /v1/customer/:id",
    {
      title: "Replace a customer",
      receives: { params: byId, body: customerIn },
      returns: [one(customerOut), ...errors("no_customer", "email_taken")],
    },
    async ({ params, body }, me) => {
      const customer = await getCustomer(me, params.id, bug("put_foreign_customer"));
      return saveCustomer(customer, {
        phone: bug("put_merges") ? customer.phone : null,
        ...customerRow(sent(body)),
      });
    },
  );

  route(
    "PATCH /v1/customer/:id",
    {
      title: "Change a customer",
      receives: { params: byId, body: customerIn.partial() },
      returns: [one(customerOut), ...errors("no_customer", "email_taken")],
    },
    async ({ params, body }, me) => {
      const customer = await getCustomer(me, params.id);
      let changes = customerRow(sent(body));
      if (bug("phone_null_crash") && body.phone !== undefined) changes.phone = digits(body.phone);
      if (bug("patch_resets_defaults"))
        changes = { newsletter: false, discount_pct: 0, ...changes };
      if (bug("patch_ignores_falsy")) {
        changes.newsletter ||= customer.newsletter;
        changes.discount_pct ||= customer.discount_pct;
      }
      if (bug("refused_patch_saved"))
        await db.customers.update(customer.id, { ...changes, email: customer.email });
      return saveCustomer(customer, changes);
    },
  );

  route(
    "DELETE /v1/customer/:id",
    {
      title: "Delete a customer; past rentals stay",
      receives: { params: byId },
      returns: [noContent, ...errors("no_customer", "open_rentals")],
    },
    async ({ params }, me) => {
      const customer = await showCustomer(await getCustomer(me, params.id));
      if (customer.open_rentals > 0) fail("open_rentals");
      await db.customers.update(customer.id, { deleted_at: now(), updated_at: now() });
      return new HttpCode(204, null);
    },
  );

  // ---- rentals: reserved -> out -> returned, or reserved -> cancelled

  async function showRental(r) {
    const customer = await db.customers.first(
      (c) => c.id === r.customer_id && !(bug("archived_customer_join") && c.deleted_at),
    );
    return {
      ...r,
      number: `HD-${String(r.id).padStart(6, "0")}`,
      customer_name: customer.full_name,
      days: daysOf(r),
      daily_rate: r.rate_cents / 100,
      total: r.total_cents / 100,
      paid: r.paid_cents / 100,
      balance: ((r.status === "cancelled" ? 0 : r.total_cents) - r.paid_cents) / 100,
    };
  }
  const getRental = async (me, id, anyBranch = false) =>
    (await db.rentals.first((r) => r.id === id && (anyBranch || r.branch_id === me.id))) ??
    fail("no_rental");
  const saveRental = (rental, changes) =>
    db.rentals.update(rental.id, { ...changes, updated_at: now() });

  route(
    "POST /v1/rental",
    {
      title: "Reserve equipment",
      receives: { body: rentalIn },
      returns: [created(rentalOut), ...errors("bad_customer", "bad_model", "retired")],
    },
    async ({ body }, me) => {
      const customer = await db.customers.first(
        (c) =>
          c.id === body.customer_id &&
          (c.branch_id === me.id || bug("rent_foreign_customer")) &&
          (!c.deleted_at || bug("rent_to_deleted")),
      );
      if (!customer) fail("bad_customer");
      const model = await findModel(body.model_code);
      if (!model && !bug("unknown_model_crash")) fail("bad_model");
      if (model.retired) fail("retired");
      const note = body.note?.trim() ?? null;
      const terms = {
        ...body,
        model_code: model.code,
        rate_cents: model.rate_cents,
        discount_pct: customer.discount_pct,
      };
      const rental = await db.rentals.insert({
        ...terms,
        note: bug("create_drops_note") ? null : note,
        branch_id: me.id,
        status: "reserved",
        total_cents: priceOf(terms),
        paid_cents: 0,
        pickup_pin: String(1000 + Math.floor(Math.random() * 9000)),
        failed_pin_attempts: 0,
        picked_up_at: null,
        returned_at: null,
        cancelled_at: null,
        ...stamps(),
      });
      await db.models.update(model.id, { times_booked: model.times_booked + 1 });
      return new HttpCode(201, { data: await showRental({ ...rental, note }) });
    },
  );

  route(
    "GET /v1/rental",
    {
      title: "List rentals, newest first",
      receives: {
        query: obj({
          ...paging,
          status: enumOf(STATUSES).optional(),
          customer_id: serialId.optional(),
        }),
      },
      returns: [many(rentalOut)],
    },
    async ({ query }, me) => {
      const hasStatus = (r) => !query.status || r.status === query.status;
      const rows = await db.rentals.select(
        (r) =>
          r.branch_id === me.id &&
          (!query.customer_id || r.customer_id === query.customer_id) &&
          (bug("filter_after_paging") || hasStatus(r)),
      );
      const page = paginate(rows.reverse(), query);
      if (bug("filter_after_paging")) page.result = page.result.filter(hasStatus);
      if (bug("total_is_page_size")) page.meta.total = page.result.length;
      if (bug("page_past_end_crash") && query.page > 1) page.meta.first_id = page.result[0].id;
      return { ...page, result: await Promise.all(page.result.map(showRental)) };
    },
  );

  route(
    "GET /v1/rental/:id",
    {
      title: "A rental",
      receives: { params: byId },
      returns: [one(rentalOut), ...errors("no_rental")],
    },
    async ({ params }, me) => ({
      data: await showRental(await getRental(me, params.id, bug("read_foreign_rental"))),
    }),
  );

  route(
    "PATCH /v1/rental/:id",
    {
      title: "Change a reservation",
      receives: { params: byId, body: obj(rentalTerms).partial() },
      returns: [one(rentalOut), ...errors("no_rental", "wrong_state", "bad_range")],
    },
    async ({ params, body }, me) => {
      const rental = await getRental(me, params.id);
      if (rental.status !== "reserved") fail("wrong_state");
      const changes = sent(body);
      if (changes.note) changes.note = changes.note.trim();
      if (bug("patch_cannot_clear")) changes.note ??= rental.note;
      const next = { ...rental, ...changes };
      const range = bug("patch_skips_range") ? changes : next;
      if (range.ends_on <= range.starts_on) fail("bad_range");
      if (!bug("patch_stale_total")) changes.total_cents = priceOf(next);
      if (bug("update_without_where") && "note" in changes) {
        for (const other of await db.rentals.select((r) => r.customer_id === rental.customer_id)) {
          await db.rentals.update(other.id, { note: changes.note });
        }
      }
      return { data: await showRental(await saveRental(rental, changes)) };
    },
  );

  route(
    "POST /v1/rental/:id/pickup",
    {
      title: "Hand the equipment over",
      description: `Wrong PINs are counted. After ${MAX_PIN_TRIES} the pickup is locked.`,
      receives: { params: byId, body: obj({ pickup_pin: string().pattern(/^[0-9]{4}$/) }) },
      returns: [one(rentalOut), ...errors("no_rental", "wrong_state", "bad_pin", "locked")],
    },
    async ({ params, body }, me) => {
      const rental = await getRental(me, params.id);
      if (bug("pickup_cancelled") ? rental.picked_up_at : rental.status !== "reserved")
        fail("wrong_state");
      if (rental.failed_pin_attempts >= MAX_PIN_TRIES) fail("locked");
      if (body.pickup_pin !== rental.pickup_pin) {
        await saveRental(rental, { failed_pin_attempts: rental.failed_pin_attempts + 1 });
        fail("bad_pin");
      }
      return {
        data: await showRental(await saveRental(rental, { status: "out", picked_up_at: now() })),
      };
    },
  );

  route(
    "POST /v1/rental/:id/return",
    {
      title: "Take the equipment back",
      receives: { params: byId },
      returns: [one(rentalOut), ...errors("no_rental", "wrong_state")],
    },
    async ({ params }, me) => {
      const rental = await getRental(me, params.id);
      if (rental.status !== "out") fail("wrong_state");
      const changes = { status: "returned", returned_at: now() };
      const saved = bug("return_not_saved")
        ? { ...rental, ...changes }
        : await saveRental(rental, changes);
      return { data: await showRental(saved) };
    },
  );

  route(
    "DELETE /v1/rental/:id",
    {
      title: "Cancel a reservation; it stays on record",
      receives: { params: byId },
      returns: [one(rentalOut), ...errors("no_rental", "wrong_state")],
    },
    async ({ params }, me) => {
      const rental = await getRental(me, params.id, bug("cancel_foreign_rental"));
      if (rental.status === "cancelled") return { data: await showRental(rental) };
      if (rental.status !== "reserved") fail("wrong_state");
      return {
        data: await showRental(
          await saveRental(rental, { status: "cancelled", cancelled_at: now() }),
        ),
      };
    },
  );

  // ---- payments

  const inRental = obj({ rental_id: serialId });
  const onePayment = inRental.extend({ id: serialId });
  const showPayment = (p) => ({ ...p, amount: p.cents / 100 });

  route(
    "POST /v1/rental/:rental_id/payment",
    {
      title: "Book a payment; too much leaves a negative balance",
      receives: { params: inRental, body: paymentIn },
      returns: [created(paymentOut), ...errors("no_rental", "wrong_state", "reference_taken")],
    },
    async ({ params, body }, me) => {
      const rental = await getRental(me, params.rental_id);
      if (rental.status === "cancelled") fail("wrong_state");
      const reference = body.reference ?? null;
      const credit = () =>
        saveRental(rental, { paid_cents: rental.paid_cents + cents(body.amount) });
      if (bug("refused_payment_counted")) await credit();
      if (
        reference &&
        (await db.payments.first((p) => p.rental_id === rental.id && p.reference === reference))
      ) {
        fail("reference_taken");
      }
      const payment = await db.payments.insert({
        id: bug("id_from_count") ? (await db.payments.select(() => true)).length + 1 : undefined,
        rental_id: rental.id,
        branch_id: me.id,
        cents: cents(body.amount),
        method: body.method,
        reference,
        created_at: now(),
      });
      await credit();
      return new HttpCode(201, { data: showPayment(payment) });
    },
    { transaction: !bug("race_lost_payment") },
  );

  route(
    "GET /v1/rental/:rental_id/payment",
    {
      title: "The payments of a rental",
      receives: { params: inRental },
      returns: [
        obj({ result: array(paymentOut), meta: obj({ count: int(), sum: float() }) }),
        ...errors("no_rental"),
      ],
    },
    async ({ params }, me) => {
      const rental = await getRental(me, params.rental_id);
      const rows = await db.payments.select((p) => p.rental_id === rental.id);
      const amounts = rows.map((p) => p.cents);
      const sum = bug("empty_payments_reduce")
        ? amounts.reduce((a, b) => a + b)
        : amounts.reduce((a, b) => a + b, 0);
      return { result: rows.map(showPayment), meta: { count: rows.length, sum: sum / 100 } };
    },
  );

  route(
    "GET /v1/rental/:rental_id/payment/:id",
    {
      title: "A payment",
      receives: { params: onePayment },
      returns: [one(paymentOut), ...errors("no_rental", "no_payment")],
    },
    async ({ params }, me) => {
      const rental = await getRental(me, params.rental_id);
      const payment = await db.payments.first(
        (p) =>
          p.id === params.id &&
          (bug("payment_wrong_parent") ? p.branch_id === me.id : p.rental_id === rental.id),
      );
      return { data: showPayment(payment ?? fail("no_payment")) };
    },
  );

  route(
    "DELETE /v1/rental/:rental_id/payment/:id",
    {
      title: "Remove a payment that was booked by mistake",
      receives: { params: onePayment },
      returns: [one(obj({ id: int(), deleted: boolean() })), ...errors("no_rental", "no_payment")],
    },
    async ({ params }, me) => {
      const rental = await getRental(me, params.rental_id);
      const payment =
        (await db.payments.first((p) => p.id === params.id && p.rental_id === rental.id)) ??
        fail("no_payment");
      if (!bug("payment_delete_noop")) {
        await db.payments.remove(
          (p) => p.rental_id === rental.id && (bug("delete_takes_siblings") || p.id === payment.id),
        );
        await saveRental(rental, { paid_cents: rental.paid_cents - payment.cents });
      }
      return { data: { id: payment.id, deleted: true } };
    },
  );

  app.use(notFound(app));
  app.use(errorHandler({ logError() {} }));

  return {
    app,
    as: { ada: { "X-Api-Key": "hd_test_ada" }, bob: { "X-Api-Key": "hd_test_bob" } },
    except: [
      "POST /v1/model",
      "GET /v1/model",
      "GET /v1/model/:code",
      "PUT /v1/model/:code",
      "DELETE /v1/model/:code",
    ],
  };
}

module.exports = { BUGS, makeApp };
