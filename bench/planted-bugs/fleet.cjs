// A model-written app with 40 bugs, which are switched on by name. See run.cjs.
"use strict";
// Fleet maintenance API. Each account keeps its own drivers, vehicles, fuel logs and work orders.
const { randomUUID } = require("node:crypto");
const { setImmediate: roundTrip } = require("node:timers/promises");
const express = require("express");
const jwt = require("jsonwebtoken");
const {
  createPrepare,
  DontRespond,
  errorHandler,
  HttpCode,
  httpCodeSchema,
  httpDontRespondSchema,
  HttpError,
  httpErrorSchema,
  notFound,
  validJwt,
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
  obj,
  paged,
  pageQuery,
  string,
  uuid,
} = require("@prepkit/types");

const BUGS = {
  // Crashes
  driverSearchRegex:
    "The driver search compiles q as a regular expression, so text such as '(' or '+44' is a 500.",
  driverSingleName:
    "Computing initials assumes two words, so a driver with a one-word name is a 500.",
  driverEmailConflictUnmapped:
    "PUT of a driver with another driver's email lets the unique-index error escape as a 500.",
  vehicleClearVinCrash: "PATCH of a vehicle with vin: null upper-cases the null and is a 500.",
  costsWithoutFuelCrash:
    "The cost report reduces without a start value, so a vehicle with no fuel logs is a 500.",
  costsZeroDistanceCrash:
    "The cost report divides by zero, and is a 500, when several fuel logs all have the same odometer reading.",
  workOrderSortNullDue:
    "Sorting work orders by due date is a 500 when a later-created one has no due date.",
  // Ownership
  driverPutAnyAccount:
    "PUT of a driver does not check the account, so anybody can overwrite another account's driver.",
  fuelListAnyAccount: "The fuel log list checks that the vehicle exists, but not whose it is.",
  assignForeignDriver:
    "Assigning accepts another account's driver id, and the vehicle then shows that driver's name.",
  driverSearchLeaks:
    "The email half of the driver search's OR escapes the account condition and finds other accounts' drivers.",
  completeAnyAccount: "Completing a work order does not check the account.",
  vehicleTotalAllAccounts: "The vehicle list's total counts the vehicles of every account.",
  // Wrong parents
  workOrderGetWrongVehicle: "A work order can be read under any vehicle of the same account.",
  fuelDeleteWrongVehicle:
    "Deleting a fuel log checks the vehicle in the path, but not that the log belongs to it.",
  workOrderFilterDropsVehicle:
    "With a status filter, the work order list includes the orders of the account's other vehicles.",
  // Lost and over-eager writes
  workOrderPatchResetsPriority: "PATCH of a work order without priority resets it to the default.",
  vehiclePatchIgnoresFalse: "PATCH of a vehicle ignores inService: false.",
  driverPutKeepsPhone: "PUT of a driver without phone keeps the old number instead of clearing it.",
  workOrderNotesNotSaved:
    "PATCH of a work order answers with the new notes, but does not store them.",
  fuelLitresRounded:
    "Litres go into an integer column, so a fuel log reads back rounded although the create answer is exact.",
  vehicleCacheStaleAfterAssign:
    "Assigning a driver does not evict the cached vehicle, so GET keeps showing the old driver.",
  vehiclePatchPartialOnConflict:
    "A vehicle PATCH that is refused for a taken plate still stores its other fields.",
  // Deletes
  driverDeleteKeepsAssignment:
    "Deleting a driver leaves their id on the vehicles that they were assigned to.",
  driverDeleteRemovesVehicles:
    "Deleting a driver cascades to the vehicles that they were assigned to.",
  deletedWorkOrderStillListed: "A soft-deleted work order is a 404, but stays in the list.",
  deletedVehicleHoldsPlate: "The plate of a deleted vehicle can never be used again.",
  fuelDeleteWholeDay: "Deleting a fuel log removes all of that vehicle's logs of the same day.",
  // Paging
  vehicleCursorInclusive:
    "The vehicle cursor is inclusive, so each page repeats the last row of the one before.",
  vehicleFilterAfterLimit:
    "The fuelType filter runs after the page is cut, so pages come up short and the list ends early.",
  fuelCursorSkipsTies:
    "The fuel log cursor compares only the date, so logs of the same day are skipped at a page boundary.",
  driverPageCountFloored:
    "The driver list rounds totalPages down, hiding a partly filled last page.",
  // Uniqueness and races
  plateCreateRace:
    "Creating a vehicle checks and inserts outside a transaction, so concurrent requests can share a plate.",
  platePatchUnchecked: "PATCH of a vehicle does not check that the new plate is free.",
  driverEmailCaseSensitive: "Driver emails that differ only in case are taken as different.",
  completeRace:
    "Completing a work order runs outside a transaction, so concurrent requests both succeed and the service is counted twice.",
  vehiclePatchLostUpdate:
    "PATCH of a vehicle writes back the whole row without a lock, so concurrent changes to different fields lose one.",
  // Business rules
  odometerGoesBack: "A back-dated fuel log with a lower reading winds the vehicle's odometer back.",
  completedWorkOrderEditable: "A completed work order can still be edited.",
  costsIncludeOpenOrders: "The cost report counts open work orders as money spent.",
};

const JWT_KEY = "fleet-fixture-signing-key-for-tests-only";

const SERVICE_TYPES = [
  { code: "oil-change", name: "Oil change", intervalKm: 15000 },
  { code: "tyres", name: "Tyre replacement", intervalKm: 40000 },
  { code: "brakes", name: "Brake service", intervalKm: 30000 },
  { code: "inspection", name: "Roadworthiness inspection", intervalKm: null },
  { code: "repair", name: "General repair", intervalKm: null },
];

// ---------------------------------------------------------------- store

class UniqueViolation extends Error {}

/** An asynchronous table that hands out copies. `seq` is the insertion order. */
function table({ uniqueKey } = {}) {
  const rows = new Map();
  let seq = 0;
  const select = (where) => [...rows.values()].filter(where);
  const save = (row) => {
    if (uniqueKey && select((r) => r.id !== row.id && uniqueKey(r) === uniqueKey(row)).length) {
      throw new UniqueViolation("duplicate key");
    }
    rows.set(row.id, structuredClone(row));
    return structuredClone(row);
  };
  return {
    async get(id) {
      await roundTrip();
      return structuredClone(rows.get(id));
    },
    async find(where) {
      await roundTrip();
      return structuredClone(select(where));
    },
    async insert(values) {
      await roundTrip();
      return save({ ...values, id: randomUUID(), seq: ++seq, createdAt: new Date().toISOString() });
    },
    /** `changes` may be a function of the current row, for an atomic increment. */
    async update(id, changes) {
      await roundTrip();
      const row = rows.get(id);
      return row && save({ ...row, ...(typeof changes === "function" ? changes(row) : changes) });
    },
    async updateWhere(where, changes) {
      await roundTrip();
      for (const row of select(where)) save({ ...row, ...changes });
    },
    async remove(where) {
      await roundTrip();
      for (const row of select(where)) rows.delete(row.id);
    },
  };
}

/** Runs the jobs of one key in turn, like a database's advisory lock. */
function createLock() {
  const tails = new Map();
  return (key, job) => {
    const result = (tails.get(key) ?? Promise.resolve()).then(job);
    tails.set(
      key,
      result.catch(() => {}),
    );
    return result;
  };
}

// ---------------------------------------------------------------- schemas

const text = (max) => string().min(1).max(max);
const cents = int().min(0).max(100_000_000);
const km = int().min(0).max(5_000_000);
const fuelType = enumOf(["petrol", "diesel", "hybrid", "lpg"]);
const priority = enumOf(["low", "normal", "urgent"]);
const orderStatus = enumOf(["open", "completed"]);
const serviceCode = enumOf(SERVICE_TYPES.map((type) => type.code));
const stamped = { id: uuid(), createdAt: isoDateTime() };

const driverInput = obj({
  name: text(80),
  email: email().max(254),
  phone: text(30).nullable().optional(),
});
const driver = obj({
  ...stamped,
  name: string(),
  initials: string(),
  email: string(),
  phone: string().nullable(),
}).name("Driver");

const vehicleInput = obj({
  plate: string()
    .pattern(/^[A-Z0-9][A-Z0-9-]{1,9}$/)
    .example("KX-4471")
    .description("Unique in the account."),
  make: text(40),
  model: text(40),
  year: int().min(1950).max(2100),
  fuelType,
  vin: string()
    .pattern(/^[A-Za-z0-9]{17}$/)
    .nullable()
    .optional()
    .description("Stored in upper case."),
  inService: boolean().default(true),
});
const vehicle = obj({
  ...stamped,
  plate: string(),
  make: string(),
  model: string(),
  year: int(),
  fuelType,
  vin: string().nullable(),
  inService: boolean(),
  odometerKm: int().description("The highest reading ever logged."),
  completedServices: int(),
  driverId: uuid().nullable(),
  driverName: string().nullable(),
}).name("Vehicle");

const fuelInput = obj({
  filledOn: isoDate(),
  litres: float().min(0.1).max(2000),
  costCents: cents,
  odometerKm: km,
  station: text(80).optional(),
});
const fuelLog = obj({
  ...stamped,
  vehicleId: uuid(),
  filledOn: isoDate(),
  litres: float(),
  costCents: int(),
  odometerKm: int(),
  station: string().nullable(),
}).name("FuelLog");

const line = obj({ description: text(120), quantity: int().min(1).max(1000), unitCents: cents });
const orderInput = obj({
  title: text(120),
  serviceType: serviceCode,
  priority: priority.default("normal"),
  dueOn: isoDate().nullable().optional(),
  notes: string().max(2000).nullable().optional(),
  lines: array(line).max(50).default([]),
});
const workOrder = obj({
  ...stamped,
  vehicleId: uuid(),
  title: string(),
  serviceType: serviceCode,
  priority,
  dueOn: isoDate().nullable(),
  notes: string().nullable(),
  lines: array(line),
  totalCents: int(),
  status: orderStatus,
  completedAt: isoDateTime().nullable(),
}).name("WorkOrder");

const driverParams = obj({ driverId: uuid() });
const vehicleParams = obj({ vehicleId: uuid() });
const orderParams = vehicleParams.extend({ workOrderId: uuid() });

const numberedQuery = obj({
  page: int().min(1).max(100_000).default(1),
  perPage: int().min(1).max(100).default(20),
});
const numbered = (item) =>
  obj({ items: array(item), page: int(), total: int(), totalPages: int() });
const cursorQuery = pageQuery({ defaultLimit: 20, maxLimit: 100 });

const ERRORS = {
  badCursor: [400, "Invalid cursor"],
  noDriver: [404, "Driver not found"],
  noVehicle: [404, "Vehicle not found"],
  noFuelLog: [404, "Fuel log not found"],
  noOrder: [404, "Work order not found"],
  emailTaken: [409, "Email is taken"],
  plateTaken: [409, "Plate is taken"],
  completed: [409, "Work order is completed"],
};
const fail = (name) => new HttpError(...ERRORS[name]);
const errors = (...names) => names.map((name) => httpErrorSchema(...ERRORS[name]));
const NO_CONTENT = httpDontRespondSchema(204);

// ---------------------------------------------------------------- helpers

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const sent = (body) =>
  Object.fromEntries(Object.entries(body).filter(([, value]) => value !== undefined));
const orderTotal = (order) => sum(order.lines.map((l) => l.quantity * l.unitCents));
const showOrder = (order) => ({ ...order, totalCents: orderTotal(order) });
const encodeCursor = (key) => Buffer.from(key).toString("base64url");

function decodeCursor(cursor, pattern) {
  if (!cursor) return undefined;
  const match = pattern.exec(Buffer.from(cursor, "base64url").toString());
  if (!match) throw fail("badCursor");
  return match.slice(1);
}

function numberedPage(rows, { page, perPage }, show, round = Math.ceil) {
  const items = rows.slice((page - 1) * perPage, page * perPage).map(show);
  return { items, page, total: rows.length, totalPages: round(rows.length / perPage) };
}

function noContent(res) {
  res.status(204).end();
  return new DontRespond();
}

// ---------------------------------------------------------------- app

function makeApp(bugName) {
  if (bugName != null && !Object.hasOwn(BUGS, bugName)) throw new Error(`Unknown bug: ${bugName}`);
  const bug = (name) => name === bugName;

  const drivers = table({
    uniqueKey: (d) =>
      `${d.accountId}:${bug("driverEmailCaseSensitive") ? d.email : d.email.toLowerCase()}`,
  });
  const vehicles = table();
  const fuelLogs = table();
  const orders = table();
  const vehicleCache = new Map();
  const lock = createLock();

  const logError = () => {};
  const prepare = createPrepare({
    strictAccess: true,
    hasAccess: validJwt(JWT_KEY, { claims: obj({ accountId: int() }) }),
    logError,
  });
  const app = express();

  /** Handlers of one account run in turn, unless the route opts out with `transaction: false`. */
  function route(method, path, { transaction = true, ...declaration }, handler) {
    app[method](
      path,
      prepare(declaration, (req, res, { accountId }) =>
        transaction
          ? lock(accountId, () => handler(req, accountId, res))
          : handler(req, accountId, res),
      ),
    );
  }

  const evict = (vehicleId) => vehicleCache.delete(vehicleId);

  async function loadDriver(id, accountId, anyAccount = false) {
    const row = await drivers.get(id.toLowerCase());
    if (!row || (!anyAccount && row.accountId !== accountId)) throw fail("noDriver");
    return row;
  }

  async function loadVehicle(id, accountId, anyAccount = false) {
    const row = await vehicles.get(id.toLowerCase());
    if (!row || row.deleted || (!anyAccount && row.accountId !== accountId))
      throw fail("noVehicle");
    return row;
  }

  async function loadOrder(params, accountId, { anyAccount, anyVehicle } = {}) {
    const parent = await loadVehicle(params.vehicleId, accountId, anyAccount);
    const row = await orders.get(params.workOrderId.toLowerCase());
    if (!row || row.deleted) throw fail("noOrder");
    if (anyVehicle ? row.accountId !== accountId : row.vehicleId !== parent.id)
      throw fail("noOrder");
    return row;
  }

  async function assertPlateFree(accountId, plate, ownId) {
    const clashes = await vehicles.find(
      (v) =>
        v.accountId === accountId &&
        v.plate === plate &&
        v.id !== ownId &&
        (!v.deleted || bug("deletedVehicleHoldsPlate")),
    );
    if (clashes.length) throw fail("plateTaken");
  }

  function mapEmailConflict(error) {
    throw error instanceof UniqueViolation ? fail("emailTaken") : error;
  }

  function showDriver(row) {
    const words = row.name.trim().split(/\s+/);
    const firstLetter = (word) => [...word][0] ?? "";
    const initials = bug("driverSingleName")
      ? firstLetter(words[0]) + firstLetter(words[1])
      : words.slice(0, 2).map(firstLetter).join("");
    return { ...row, initials: initials.toUpperCase() };
  }

  async function showVehicle(row) {
    const assigned = row.driverId ? await drivers.get(row.driverId) : undefined;
    return { ...row, driverName: assigned?.name ?? null };
  }

  // Catalogue

  route(
    "get",
    "/service-types",
    {
      title: "List the service types",
      returns: [array(obj({ code: serviceCode, name: string(), intervalKm: int().nullable() }))],
    },
    () => SERVICE_TYPES,
  );

  // Drivers

  route(
    "post",
    "/drivers",
    {
      title: "Add a driver",
      description: "The email is unique in the account, whatever its case.",
      receives: { body: driverInput },
      returns: [httpCodeSchema(201, driver), ...errors("emailTaken")],
    },
    async ({ body }, accountId) => {
      const row = await drivers
        .insert({ ...body, phone: body.phone ?? null, accountId })
        .catch(mapEmailConflict);
      return new HttpCode(201, showDriver(row));
    },
  );

  route(
    "get",
    "/drivers",
    {
      title: "List drivers",
      receives: {
        query: numberedQuery.extend({
          q: string().max(80).optional().description("Part of a name or an email."),
        }),
      },
      returns: [numbered(driver)],
    },
    async ({ query }, accountId) => {
      const q = query.q ?? "";
      const pattern = bug("driverSearchRegex") ? new RegExp(q, "i") : undefined;
      const has = (value) =>
        pattern ? pattern.test(value) : value.toLowerCase().includes(q.toLowerCase());
      const rows = await drivers.find((d) =>
        q && bug("driverSearchLeaks")
          ? (d.accountId === accountId && has(d.name)) || has(d.email)
          : d.accountId === accountId && (has(d.name) || has(d.email)),
      );
      return numberedPage(
        rows,
        query,
        showDriver,
        bug("driverPageCountFloored") ? Math.floor : Math.ceil,
      );
    },
  );

  route(
    "get",
    "/drivers/:driverId",
    {
      title: "Get a driver",
      receives: { params: driverParams },
      returns: [driver, ...errors("noDriver")],
    },
    async ({ params }, accountId) => showDriver(await loadDriver(params.driverId, accountId)),
  );

  route(
    "put",
    "/drivers/:driverId",
    {
      title: "Replace a driver",
      description: "A phone number that is left out is cleared.",
      receives: { params: driverParams, body: driverInput },
      returns: [driver, ...errors("noDriver", "emailTaken")],
    },
    async ({ params, body }, accountId) => {
      const row = await loadDriver(params.driverId, accountId, bug("driverPutAnyAccount"));
      const values = bug("driverPutKeepsPhone")
        ? sent(body)
        : { ...body, phone: body.phone ?? null };
      const saving = drivers.update(row.id, values);
      return showDriver(
        await (bug("driverEmailConflictUnmapped") ? saving : saving.catch(mapEmailConflict)),
      );
    },
  );

  route(
    "delete",
    "/drivers/:driverId",
    {
      title: "Delete a driver",
      description: "Their vehicles become unassigned.",
      receives: { params: driverParams },
      returns: [NO_CONTENT, ...errors("noDriver")],
    },
    async ({ params }, accountId, res) => {
      const row = await loadDriver(params.driverId, accountId);
      const theirs = (v) => v.driverId === row.id;
      const affected = await vehicles.find(theirs);
      if (bug("driverDeleteRemovesVehicles")) await vehicles.updateWhere(theirs, { deleted: true });
      else if (!bug("driverDeleteKeepsAssignment"))
        await vehicles.updateWhere(theirs, { driverId: null });
      await drivers.remove((d) => d.id === row.id);
      for (const v of affected) evict(v.id);
      return noContent(res);
    },
  );

  // Vehicles

  route(
    "post",
    "/vehicles",
    {
      title: "Add a vehicle",
      transaction: !bug("plateCreateRace"),
      receives: { body: vehicleInput },
      returns: [httpCodeSchema(201, vehicle), ...errors("plateTaken")],
    },
    async ({ body }, accountId) => {
      await assertPlateFree(accountId, body.plate);
      const row = await vehicles.insert({
        ...body,
        vin: body.vin?.toUpperCase() ?? null,
        accountId,
        odometerKm: 0,
        completedServices: 0,
        driverId: null,
        deleted: false,
      });
      return new HttpCode(201, await showVehicle(row));
    },
  );

  route(
    "get",
    "/vehicles",
    {
      title: "List vehicles, oldest first",
      receives: {
        query: cursorQuery.extend({
          fuelType: fuelType.optional(),
          inService: boolean().optional(),
        }),
      },
      returns: [paged(vehicle), ...errors("badCursor")],
    },
    async ({ query }, accountId) => {
      const after = Number(decodeCursor(query.cursor, /^v:(\d{1,15})$/)?.[0] ?? 0);
      const fuelFits = (v) => !query.fuelType || v.fuelType === query.fuelType;
      const live = (v) =>
        !v.deleted && (query.inService === undefined || v.inService === query.inService);
      const mine = (v) => v.accountId === accountId;
      const filterLate = bug("vehicleFilterAfterLimit");

      const rows = await vehicles.find(
        (v) =>
          mine(v) &&
          live(v) &&
          (filterLate || fuelFits(v)) &&
          (bug("vehicleCursorInclusive") ? v.seq >= after : v.seq > after),
      );
      const counted = await vehicles.find(
        (v) => (mine(v) || bug("vehicleTotalAllAccounts")) && live(v) && fuelFits(v),
      );

      // The extra row tells whether another page follows.
      const fetched = rows.slice(0, query.limit + 1).filter(fuelFits);
      const data = fetched.slice(0, query.limit);
      return {
        data: await Promise.all(data.map(showVehicle)),
        total: counted.length,
        next: fetched.length > query.limit ? encodeCursor(`v:${data.at(-1).seq}`) : undefined,
      };
    },
  );

  route(
    "get",
    "/vehicles/:vehicleId",
    {
      title: "Get a vehicle",
      receives: { params: vehicleParams },
      returns: [vehicle, ...errors("noVehicle")],
    },
    async ({ params }, accountId) => {
      let row = vehicleCache.get(params.vehicleId.toLowerCase());
      if (row?.accountId !== accountId) {
        row = await loadVehicle(params.vehicleId, accountId);
        vehicleCache.set(row.id, row);
      }
      return showVehicle(row);
    },
  );

  route(
    "patch",
    "/vehicles/:vehicleId",
    {
      title: "Change a vehicle",
      transaction: !bug("vehiclePatchLostUpdate"),
      receives: { params: vehicleParams, body: vehicleInput.partial() },
      returns: [vehicle, ...errors("noVehicle", "plateTaken")],
    },
    async ({ params, body }, accountId) => {
      const row = await loadVehicle(params.vehicleId, accountId);
      const changes = sent(body);
      if (bug("vehicleClearVinCrash") ? changes.vin !== undefined : changes.vin)
        changes.vin = changes.vin.toUpperCase();
      if (bug("vehiclePatchIgnoresFalse")) changes.inService = changes.inService || row.inService;
      if (bug("vehiclePatchPartialOnConflict")) {
        await vehicles.update(row.id, { ...changes, plate: row.plate });
        evict(row.id);
      }
      if (changes.plate && !bug("platePatchUnchecked"))
        await assertPlateFree(accountId, changes.plate, row.id);
      const saved = await vehicles.update(
        row.id,
        bug("vehiclePatchLostUpdate") ? { ...row, ...changes } : changes,
      );
      evict(row.id);
      return showVehicle(saved);
    },
  );

  route(
    "delete",
    "/vehicles/:vehicleId",
    {
      title: "Delete a vehicle",
      description: "Its fuel logs and work orders go with it, and its plate is free again.",
      receives: { params: vehicleParams },
      returns: [NO_CONTENT, ...errors("noVehicle")],
    },
    async ({ params }, accountId, res) => {
      const row = await loadVehicle(params.vehicleId, accountId);
      await vehicles.update(row.id, { deleted: true });
      await orders.updateWhere((o) => o.vehicleId === row.id, { deleted: true });
      await fuelLogs.remove((f) => f.vehicleId === row.id);
      evict(row.id);
      return noContent(res);
    },
  );

  route(
    "post",
    "/vehicles/:vehicleId/assign",
    {
      title: "Assign a driver to a vehicle",
      description: "A driverId of null unassigns. A driver may have several vehicles.",
      receives: { params: vehicleParams, body: obj({ driverId: uuid().nullable() }) },
      returns: [vehicle, ...errors("noVehicle", "noDriver")],
    },
    async ({ params, body }, accountId) => {
      const row = await loadVehicle(params.vehicleId, accountId);
      const assigned =
        body.driverId && (await loadDriver(body.driverId, accountId, bug("assignForeignDriver")));
      const saved = await vehicles.update(row.id, { driverId: assigned?.id ?? null });
      if (!bug("vehicleCacheStaleAfterAssign")) evict(row.id);
      return showVehicle(saved);
    },
  );

  route(
    "get",
    "/vehicles/:vehicleId/costs",
    {
      title: "Report what a vehicle has cost",
      description: "Maintenance counts completed work orders only.",
      receives: { params: vehicleParams },
      returns: [
        obj({
          fuelCents: int(),
          maintenanceCents: int(),
          totalCents: int(),
          litresPer100Km: float().nullable(),
        }),
        ...errors("noVehicle"),
      ],
    },
    async ({ params }, accountId) => {
      const row = await loadVehicle(params.vehicleId, accountId);
      const fills = (await fuelLogs.find((f) => f.vehicleId === row.id)).sort(
        (a, b) => a.odometerKm - b.odometerKm,
      );
      const done = await orders.find(
        (o) =>
          o.vehicleId === row.id &&
          !o.deleted &&
          (o.status === "completed" || bug("costsIncludeOpenOrders")),
      );

      const prices = fills.map((f) => f.costCents);
      const fuelCents = bug("costsWithoutFuelCrash") ? prices.reduce((a, b) => a + b) : sum(prices);
      const maintenanceCents = sum(done.map(orderTotal));

      // The first fill replaces fuel that was burnt before the measured distance.
      const distance = fills.length ? fills.at(-1).odometerKm - fills[0].odometerKm : 0;
      const burnt = sum(fills.slice(1).map((f) => f.litres));
      const measurable = bug("costsZeroDistanceCrash") ? fills.length > 1 : distance > 0;
      const litresPer100Km = measurable ? Math.round((burnt / distance) * 10_000) / 100 : null;
      return {
        fuelCents,
        maintenanceCents,
        totalCents: fuelCents + maintenanceCents,
        litresPer100Km,
      };
    },
  );

  // Fuel logs

  route(
    "post",
    "/vehicles/:vehicleId/fuel-logs",
    {
      title: "Log a fill-up",
      description: "A reading above the vehicle's odometer raises it.",
      receives: { params: vehicleParams, body: fuelInput },
      returns: [httpCodeSchema(201, fuelLog), ...errors("noVehicle")],
    },
    async ({ params, body }, accountId) => {
      const parent = await loadVehicle(params.vehicleId, accountId);
      const row = await fuelLogs.insert({
        ...body,
        station: body.station ?? null,
        vehicleId: parent.id,
        litres: bug("fuelLitresRounded") ? Math.round(body.litres) : body.litres,
      });
      await vehicles.update(parent.id, {
        odometerKm: bug("odometerGoesBack")
          ? body.odometerKm
          : Math.max(parent.odometerKm, body.odometerKm),
      });
      evict(parent.id);
      return new HttpCode(201, { ...row, ...sent(body) });
    },
  );

  route(
    "get",
    "/vehicles/:vehicleId/fuel-logs",
    {
      title: "List a vehicle's fill-ups, latest first",
      description: "Both from and to are inclusive.",
      receives: {
        params: vehicleParams,
        query: cursorQuery.extend({ from: isoDate().optional(), to: isoDate().optional() }),
      },
      returns: [paged(fuelLog), ...errors("noVehicle", "badCursor")],
    },
    async ({ params, query }, accountId) => {
      const parent = await loadVehicle(params.vehicleId, accountId, bug("fuelListAnyAccount"));
      const [day, seq] = decodeCursor(query.cursor, /^f:(\d{4}-\d\d-\d\d):(\d{1,15})$/) ?? [];
      const rows = await fuelLogs.find(
        (f) =>
          f.vehicleId === parent.id &&
          (!query.from || f.filledOn >= query.from) &&
          (!query.to || f.filledOn <= query.to),
      );
      const rest = rows
        .sort((a, b) => b.filledOn.localeCompare(a.filledOn) || b.seq - a.seq)
        .filter(
          (f) =>
            !day ||
            f.filledOn < day ||
            (!bug("fuelCursorSkipsTies") && f.filledOn === day && f.seq < Number(seq)),
        );
      const data = rest.slice(0, query.limit);
      const last = data.at(-1);
      const next =
        rest.length > query.limit ? encodeCursor(`f:${last.filledOn}:${last.seq}`) : undefined;
      return { data, total: rows.length, next };
    },
  );

  route(
    "delete",
    "/vehicles/:vehicleId/fuel-logs/:fuelLogId",
    {
      title: "Delete a fuel log",
      description: "The vehicle's odometer stays as it is.",
      receives: { params: vehicleParams.extend({ fuelLogId: uuid() }) },
      returns: [NO_CONTENT, ...errors("noVehicle", "noFuelLog")],
    },
    async ({ params }, accountId, res) => {
      const parent = await loadVehicle(params.vehicleId, accountId);
      const row = await fuelLogs.get(params.fuelLogId.toLowerCase());
      if (!row || (row.vehicleId !== parent.id && !bug("fuelDeleteWrongVehicle")))
        throw fail("noFuelLog");
      await fuelLogs.remove((f) =>
        bug("fuelDeleteWholeDay")
          ? f.vehicleId === row.vehicleId && f.filledOn === row.filledOn
          : f.id === row.id,
      );
      return noContent(res);
    },
  );

  // Work orders

  route(
    "post",
    "/vehicles/:vehicleId/work-orders",
    {
      title: "Open a work order",
      receives: { params: vehicleParams, body: orderInput },
      returns: [httpCodeSchema(201, workOrder), ...errors("noVehicle")],
    },
    async ({ params, body }, accountId) => {
      const parent = await loadVehicle(params.vehicleId, accountId);
      const row = await orders.insert({
        dueOn: null,
        notes: null,
        ...sent(body),
        accountId,
        vehicleId: parent.id,
        status: "open",
        completedAt: null,
        deleted: false,
      });
      return new HttpCode(201, showOrder(row));
    },
  );

  route(
    "get",
    "/vehicles/:vehicleId/work-orders",
    {
      title: "List a vehicle's work orders",
      description: "Sorted by dueOn, those without a due date come last.",
      receives: {
        params: vehicleParams,
        query: numberedQuery.extend({
          status: orderStatus.optional(),
          sort: enumOf(["createdAt", "dueOn"]).default("createdAt"),
        }),
      },
      returns: [numbered(workOrder), ...errors("noVehicle")],
    },
    async ({ params, query }, accountId) => {
      const parent = await loadVehicle(params.vehicleId, accountId);
      const anyVehicle = query.status && bug("workOrderFilterDropsVehicle");
      const rows = await orders.find(
        (o) =>
          o.accountId === accountId &&
          (anyVehicle || o.vehicleId === parent.id) &&
          (!query.status || o.status === query.status) &&
          (!o.deleted || bug("deletedWorkOrderStillListed")),
      );
      if (query.sort === "dueOn") {
        rows.sort(
          bug("workOrderSortNullDue")
            ? (a, b) => a.dueOn.localeCompare(b.dueOn)
            : (a, b) => !a.dueOn - !b.dueOn || (a.dueOn ?? "").localeCompare(b.dueOn ?? ""),
        );
      }
      return numberedPage(rows, query, showOrder);
    },
  );

  route(
    "get",
    "/vehicles/:vehicleId/work-orders/:workOrderId",
    {
      title: "Get a work order",
      receives: { params: orderParams },
      returns: [workOrder, ...errors("noVehicle", "noOrder")],
    },
    async ({ params }, accountId) =>
      showOrder(
        await loadOrder(params, accountId, { anyVehicle: bug("workOrderGetWrongVehicle") }),
      ),
  );

  route(
    "patch",
    "/vehicles/:vehicleId/work-orders/:workOrderId",
    {
      title: "Change an open work order",
      receives: { params: orderParams, body: orderInput.partial() },
      returns: [workOrder, ...errors("noVehicle", "noOrder", "completed")],
    },
    async ({ params, body }, accountId) => {
      const row = await loadOrder(params, accountId);
      if (row.status === "completed" && !bug("completedWorkOrderEditable")) throw fail("completed");
      const changes = sent(body);
      if (bug("workOrderPatchResetsPriority")) changes.priority ??= "normal";
      await orders.update(
        row.id,
        bug("workOrderNotesNotSaved") ? { ...changes, notes: row.notes } : changes,
      );
      return showOrder({ ...row, ...changes });
    },
  );

  route(
    "delete",
    "/vehicles/:vehicleId/work-orders/:workOrderId",
    {
      title: "Delete an open work order",
      receives: { params: orderParams },
      returns: [NO_CONTENT, ...errors("noVehicle", "noOrder", "completed")],
    },
    async ({ params }, accountId, res) => {
      const row = await loadOrder(params, accountId);
      if (row.status === "completed") throw fail("completed");
      await orders.update(row.id, { deleted: true });
      return noContent(res);
    },
  );

  route(
    "post",
    "/vehicles/:vehicleId/work-orders/:workOrderId/complete",
    {
      title: "Complete a work order",
      description: "This happens once, and adds one to the vehicle's completedServices.",
      transaction: !bug("completeRace"),
      receives: { params: orderParams },
      returns: [workOrder, ...errors("noVehicle", "noOrder", "completed")],
    },
    async ({ params }, accountId) => {
      const row = await loadOrder(params, accountId, { anyAccount: bug("completeAnyAccount") });
      if (row.status === "completed") throw fail("completed");
      await vehicles.update(row.vehicleId, (v) => ({ completedServices: v.completedServices + 1 }));
      const saved = await orders.update(row.id, {
        status: "completed",
        completedAt: new Date().toISOString(),
      });
      evict(row.vehicleId);
      return showOrder(saved);
    },
  );

  app.use(notFound(app));
  app.use(errorHandler({ logError }));

  const user = (accountId) => ({ authorization: `Bearer ${jwt.sign({ accountId }, JWT_KEY)}` });
  return { app, as: { ada: user(1), bob: user(2) }, except: ["GET /service-types"] };
}

module.exports = { BUGS, makeApp };
