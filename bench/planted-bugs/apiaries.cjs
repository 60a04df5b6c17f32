// A model-written app with 40 bugs, which are switched on by name. See run.cjs.
// Hivebook: records for beekeepers. Apiaries hold hives, hives have inspections and give harvests.
const express = require("express");
const jwt = require("jsonwebtoken");
const {
  createPrepare,
  errorHandler,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
  notFound,
  validJwt,
} = require("@prepkit/prep");
const {
  array,
  boolean,
  enumOf,
  float,
  int,
  isoDate,
  isoDateTime,
  obj,
  paged,
  pageQuery,
  string,
} = require("@prepkit/types");

const BUGS = {
  // Crashes
  searchAsRegex:
    "The apiary search compiles q as a regular expression, so text such as '(' is a 500.",
  slugNeedsLatin:
    "Creating or renaming an apiary is a 500 when the name has no Latin letter or digit.",
  clearLocationCrash: "Patching an apiary's location to null, which the schema allows, is a 500.",
  sortNullRegion: "Sorting apiaries by region is a 500 when one that is compared has no region.",
  summaryNoInspections: "The summary is a 500 for an apiary that has hives but no inspection yet.",
  harvestOfDeletedHive:
    "The harvest list is a 500 once the hive of a listed harvest has been deleted.",
  broodShareOfZero:
    "An inspection with no frames of bees divides by zero, so every answer that holds it is a 500.",
  retagUniqueViolation:
    "Patching a hive's tag to one in use lets the store's unique violation out as a 500, not a 409.",
  staleHiveCursor:
    "The hive list is a 500 when the hive that the cursor points at has been deleted.",
  remarksColumnShort:
    "Inspection remarks over 255 characters are a 500, though the schema allows 1000.",
  // Ownership
  readAnyHarvest: "Any user can read another user's harvest by its id.",
  patchAnyHive: "Any user can patch another user's hive.",
  deleteAnyInspection: "Any user can delete an inspection of another user's hive.",
  moveToForeignApiary: "A hive can be moved into another user's apiary.",
  harvestForeignHive:
    "A harvest can be recorded against another user's hive, and shows that hive's tag.",
  hiveFilterDropsOwner:
    "The hiveId filter of the harvest list replaces the owner condition, and lists another user's harvests.",
  totalCountsEveryone: "The total of the apiary list counts the apiaries of all users.",
  // Parents
  inspectionUnderAnyHive:
    "An inspection can be read under any hive of its owner, not only its own.",
  statusFilterDropsApiary:
    "With a status filter, an apiary's hive list includes the hives of the user's other apiaries.",
  moveLeavesInspections:
    "After a move, a hive's inspections still count in the summary of its old apiary.",
  // Writes
  patchSkipsFalsy: "Patching a hive ignores supers: 0 and queenMarked: false.",
  patchAppliesDefaults: "Patching an apiary without capacity resets the capacity to its default.",
  regionNotSaved: "Patching an apiary answers with the new region, but does not store it.",
  putKeepsOmitted:
    "Replacing an inspection keeps the old remarks and mite count when they are left out.",
  putResetsCreatedAt: "Replacing an inspection overwrites its createdAt.",
  refusedBottlingSaved:
    "A bottling that is refused for lack of honey still adds its jars to the harvest.",
  // Deletes
  hiveDeleteLeavesInspections:
    "Deleting a hive leaves its inspections, which the apiary's summary goes on counting.",
  searchFindsDeleted: "Deleted apiaries come back in the list when it is searched with q.",
  deleteWholeDay: "Deleting an inspection deletes all of that hive's inspections of the same day.",
  deletedTagStaysTaken: "The tag of a deleted hive cannot be used for a new hive.",
  deleteOrphansHives:
    "An apiary whose hives are all weak or dead can be deleted, which leaves them without an apiary.",
  // Paging
  cursorRepeatsRow:
    "Each later page of the hive list starts with the last hive of the page before.",
  filterAfterPaging:
    "The inspection list applies queenSeen after cutting the page, so pages are short and the total is wrong.",
  cursorSkipsSameDay:
    "The harvest cursor compares only the date, so harvests of the same day are lost between pages.",
  // Uniqueness and races
  apiaryNameRace: "Two concurrent requests can both create an apiary of the same name.",
  bottlingRace:
    "Concurrent bottlings of one harvest overwrite each other, so jars are lost and the honey is overdrawn.",
  nameConflictsWithSelf: "Patching an apiary with its own unchanged name is refused as taken.",
  // Business rules
  moveIgnoresCapacity:
    "A move checks the capacity of the apiary that the hive leaves, so a full one can be overfilled.",
  toDateExclusive:
    "The inspection list leaves out the day given as to, which is documented as included.",
  harvestFromDeadHive: "A harvest can be recorded for a dead hive.",
};

// ---- Store

const roundTrip = () => new Promise((resolve) => setImmediate(resolve));
class UniqueViolation extends Error {}

/** Rows are copied in and out. A `where` is a set of equalities; deleted rows need `withDeleted`. */
function table({ unique = [], widths = {} } = {}) {
  const rows = new Map();
  let serial = 0;
  const select = (where, { withDeleted = false } = {}) =>
    [...rows.values()].filter(
      (row) =>
        (withDeleted || !row.deletedAt) &&
        Object.entries(where).every(([key, value]) => row[key] === value),
    );
  const write = (row) => {
    for (const [column, width] of Object.entries(widths)) {
      if ([...(row[column] ?? "")].length > width)
        throw new Error(`value too long for varchar(${width})`);
    }
    if (unique.length && !row.deletedAt) {
      const same = select(Object.fromEntries(unique.map((key) => [key, row[key]])));
      if (same.some((other) => other.id !== row.id)) throw new UniqueViolation("duplicate key");
    }
    rows.set(row.id, structuredClone(row));
    return structuredClone(row);
  };
  const query =
    (run) =>
    async (...args) => {
      await roundTrip();
      return run(...args);
    };
  return {
    all: query((where, options) => structuredClone(select(where, options))),
    one: query((where, options) => structuredClone(select(where, options)[0])),
    count: query((where, options) => select(where, options).length),
    insert: query((values) =>
      write({ ...values, id: ++serial, createdAt: new Date().toISOString() }),
    ),
    update: query((where, changes) => select(where).map((row) => write({ ...row, ...changes }))),
    remove: query((where) => select(where).forEach((row) => rows.delete(row.id))),
  };
}

/** Runs the work for one key in turn, as an advisory lock would. */
function advisoryLock() {
  const tails = new Map();
  return (key, work) => {
    const result = (tails.get(key) ?? Promise.resolve()).then(work);
    tails.set(
      key,
      result.catch(() => {}),
    );
    return result;
  };
}

// ---- Schemas

const BREEDS = [
  { code: "buckfast", name: "Buckfast", origin: "England" },
  { code: "carniolan", name: "Carniolan", origin: "Slovenia" },
  { code: "italian", name: "Italian", origin: "Italy" },
  { code: "dark", name: "European dark", origin: "Northern Europe" },
];
const DEFAULT_CAPACITY = 20;

const rowId = int().min(1);
const stamps = { id: rowId, createdAt: isoDateTime() };
const breedCode = enumOf(BREEDS.map(({ code }) => code));
const hiveStatus = enumOf(["active", "weak", "dead"]);

const apiaryInput = obj({
  name: string().trim().min(1).max(80).description("Unique among your apiaries, in any case."),
  region: string().min(1).max(60).nullable().default(null),
  location: obj({ lat: float().min(-90).max(90), lng: float().min(-180).max(180) })
    .nullable()
    .default(null),
  capacity: int()
    .min(1)
    .max(500)
    .default(DEFAULT_CAPACITY)
    .description("The most hives that it can hold."),
});
const apiary = apiaryInput.extend({ ...stamps, slug: string() });

const hiveInput = obj({
  tag: string().trim().min(1).max(24).description("Unique among your hives."),
  breed: breedCode.nullable().default(null),
  status: hiveStatus.default("active"),
  supers: int().min(0).max(8).default(1),
  queenMarked: boolean().default(false),
});
const hive = hiveInput.extend({ ...stamps, apiaryId: rowId });

const inspectionInput = obj({
  inspectedOn: isoDate(),
  queenSeen: boolean(),
  framesOfBees: int().min(0).max(40),
  framesOfBrood: int().min(0).max(40),
  miteCount: int().min(0).max(1000).optional(),
  remarks: string().max(1000).optional(),
});
const inspection = inspectionInput.extend({
  ...stamps,
  hiveId: rowId,
  broodShare: float().description(
    "Frames of brood for each frame of bees; 0 where there are no bees.",
  ),
});

const harvestInput = obj({
  hiveId: rowId,
  harvestedOn: isoDate(),
  grams: int().min(1).max(200_000),
  variety: enumOf(["blossom", "forest", "heather", "rapeseed"]).default("blossom"),
});
const harvest = harvestInput.omit(["hiveId"]).extend({
  ...stamps,
  hiveId: rowId.nullable().description("Null once the hive is deleted."),
  hiveTag: string().nullable(),
  jars: int().min(0),
  gramsLeft: int().min(0),
});

const pageParams = obj({
  page: int().min(1).max(100_000).default(1),
  perPage: int().min(1).max(100).default(20),
});
const pageOf = (item) => obj({ items: array(item), total: int(), page: int(), perPage: int() });

const apiaryPath = obj({ apiaryId: rowId });
const hivePath = obj({ hiveId: rowId });
const inspectionPath = obj({ hiveId: rowId, inspectionId: rowId });
const harvestPath = obj({ harvestId: rowId });

const problem = (status, text) => ({
  schema: httpErrorSchema(status, text),
  error: () => new HttpError(status, text),
});
const noApiary = problem(404, "Apiary not found");
const noHive = problem(404, "Hive not found");
const noInspection = problem(404, "Inspection not found");
const noHarvest = problem(404, "Harvest not found");
const nameTaken = problem(409, "Name is taken");
const tagTaken = problem(409, "Tag is taken");
const apiaryFull = problem(409, "Apiary is full");
const apiaryInUse = problem(409, "Apiary still has hives");
const capacityTooLow = problem(409, "Capacity is below the number of hives");
const hiveDead = problem(409, "Hive is dead");
const notEnoughHoney = problem(409, "Not enough honey left");

const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const cut = (rows, { page, perPage }) => rows.slice((page - 1) * perPage, page * perPage);
const pick = (source, keys) =>
  Object.fromEntries(Object.entries(source).filter(([key]) => keys.includes(key)));
const now = () => new Date().toISOString();

// ---- App

const JWT_KEY = "hivebook-fixture-key-not-for-production";

function makeApp(bugName) {
  if (bugName != null && !Object.hasOwn(BUGS, bugName)) throw new Error(`Unknown bug: ${bugName}`);
  const bug = (name) => name === bugName;

  const db = {
    apiaries: table(),
    hives: table({ unique: ["ownerId", "tag"] }),
    inspections: table({ widths: { remarks: bug("remarksColumnShort") ? 255 : 1000 } }),
    harvests: table(),
  };
  const withLock = advisoryLock();
  const app = express();
  const prepare = createPrepare({
    strictAccess: true,
    hasAccess: validJwt(JWT_KEY, { claims: obj({ userId: int() }) }),
    logError: () => {},
  });

  // A keeper's requests take turns, which makes each check-then-write below safe.
  function route(method, path, { returns, errors = [], lock = true, ...declaration }, handler) {
    app[method](
      path,
      prepare(
        { ...declaration, returns: [returns, ...errors.map(({ schema }) => schema)] },
        (req, _res, { userId }) =>
          lock ? withLock(userId, () => handler(req, userId)) : handler(req, userId),
      ),
    );
  }

  const finder = (rows, missing) => async (where) => {
    const row = await rows.one(where);
    if (!row) throw missing.error();
    return row;
  };
  const findApiary = finder(db.apiaries, noApiary);
  const findHive = finder(db.hives, noHive);
  const findInspection = finder(db.inspections, noInspection);
  const findHarvest = finder(db.harvests, noHarvest);

  function nameColumns(name) {
    const nameKey = name.toLowerCase();
    const words = nameKey.match(/[a-z0-9]+/g);
    return { nameKey, slug: (bug("slugNeedsLatin") ? words : (words ?? ["apiary"])).join("-") };
  }

  async function assertRoom(site) {
    if ((await db.hives.count({ apiaryId: site.id })) >= site.capacity) throw apiaryFull.error();
  }

  const showInspection = (row) => ({
    ...row,
    broodShare:
      row.framesOfBees > 0 || bug("broodShareOfZero")
        ? Math.round((row.framesOfBrood / row.framesOfBees) * 100) / 100
        : 0,
  });

  async function showHarvest(row, { inList = false } = {}) {
    const source = await db.hives.one({ id: row.hiveId });
    const hiveTag = inList && bug("harvestOfDeletedHive") ? source.tag : (source?.tag ?? null);
    return { ...row, hiveTag, gramsLeft: row.grams - row.gramsBottled };
  }

  route(
    "get",
    "/breeds",
    {
      title: "List bee breeds",
      returns: array(obj({ code: breedCode, name: string(), origin: string() })),
    },
    async () => BREEDS,
  );

  // Apiaries

  route(
    "post",
    "/apiaries",
    {
      title: "Add an apiary",
      receives: { body: apiaryInput },
      returns: httpCodeSchema(201, apiary),
      errors: [nameTaken],
      lock: !bug("apiaryNameRace"),
    },
    async ({ body }, ownerId) => {
      const columns = nameColumns(body.name);
      if (await db.apiaries.one({ ownerId, nameKey: columns.nameKey })) return nameTaken.error();
      return new HttpCode(201, await db.apiaries.insert({ ...body, ...columns, ownerId }));
    },
  );

  route(
    "get",
    "/apiaries",
    {
      title: "List your apiaries",
      receives: {
        query: pageParams.extend({
          q: string().max(80).optional().description("Part of the name, in any case."),
          sort: enumOf(["created", "name", "region"]).default("created"),
        }),
      },
      returns: pageOf(apiary),
    },
    async ({ query }, ownerId) => {
      async function search(where) {
        if (!query.q) return db.apiaries.all(where);
        const pattern = bug("searchAsRegex") ? new RegExp(query.q, "i") : null;
        const rows = await db.apiaries.all(where, { withDeleted: bug("searchFindsDeleted") });
        return rows.filter((row) =>
          pattern ? pattern.test(row.name) : row.nameKey.includes(query.q.toLowerCase()),
        );
      }
      const region = (row) =>
        (bug("sortNullRegion") ? row.region : (row.region ?? "")).toLowerCase();
      const sortKey = { created: (row) => row.id, name: (row) => row.nameKey, region }[query.sort];
      const rows = (await search({ ownerId })).sort(
        (a, b) => compare(sortKey(a), sortKey(b)) || a.id - b.id,
      );
      const total = (bug("totalCountsEveryone") ? await search({}) : rows).length;
      return { items: cut(rows, query), total, page: query.page, perPage: query.perPage };
    },
  );

  route(
    "get",
    "/apiaries/:apiaryId",
    {
      title: "Get an apiary",
      receives: { params: apiaryPath },
      returns: apiary,
      errors: [noApiary],
    },
    ({ params }, ownerId) => findApiary({ id: params.apiaryId, ownerId }),
  );

  route(
    "patch",
    "/apiaries/:apiaryId",
    {
      title: "Change an apiary",
      receives: { params: apiaryPath, body: apiaryInput.partial() },
      returns: apiary,
      errors: [noApiary, nameTaken, capacityTooLow],
    },
    async ({ params, body }, ownerId) => {
      const site = await findApiary({ id: params.apiaryId, ownerId });
      const changes = bug("patchAppliesDefaults")
        ? { capacity: DEFAULT_CAPACITY, ...body }
        : { ...body };
      if (body.name !== undefined) {
        Object.assign(changes, nameColumns(body.name));
        const holder = await db.apiaries.one({ ownerId, nameKey: changes.nameKey });
        if (holder && (holder.id !== site.id || bug("nameConflictsWithSelf")))
          return nameTaken.error();
      }
      if (bug("clearLocationCrash") ? body.location !== undefined : body.location) {
        changes.location = { lat: body.location.lat, lng: body.location.lng };
      }
      if (
        body.capacity !== undefined &&
        body.capacity < (await db.hives.count({ apiaryId: site.id }))
      ) {
        return capacityTooLow.error();
      }
      const columns = [
        "name",
        "nameKey",
        "slug",
        "location",
        "capacity",
        ...(bug("regionNotSaved") ? [] : ["region"]),
      ];
      await db.apiaries.update({ id: site.id }, pick(changes, columns));
      return { ...site, ...changes };
    },
  );

  route(
    "delete",
    "/apiaries/:apiaryId",
    {
      title: "Delete an apiary",
      description: "Move or delete its hives first.",
      receives: { params: apiaryPath },
      returns: httpCodeSchema(204),
      errors: [noApiary, apiaryInUse],
    },
    async ({ params }, ownerId) => {
      const { id } = await findApiary({ id: params.apiaryId, ownerId });
      const blocking = bug("deleteOrphansHives")
        ? { apiaryId: id, status: "active" }
        : { apiaryId: id };
      if (await db.hives.count(blocking)) return apiaryInUse.error();
      await db.apiaries.update({ id }, { deletedAt: now() });
      return new HttpCode(204);
    },
  );

  route(
    "get",
    "/apiaries/:apiaryId/summary",
    {
      title: "Sum up an apiary",
      description: "Counts the hives that stand here now, and their inspections.",
      receives: { params: apiaryPath },
      returns: obj({
        hiveCount: int(),
        inspectionCount: int(),
        lastInspectedOn: isoDate().nullable(),
      }),
      errors: [noApiary],
    },
    async ({ params }, ownerId) => {
      const { id: apiaryId } = await findApiary({ id: params.apiaryId, ownerId });
      const hiveCount = await db.hives.count({ apiaryId });
      const days = (await db.inspections.all({ apiaryId })).map((row) => row.inspectedOn);
      const hasData = bug("summaryNoInspections") ? hiveCount > 0 : days.length > 0;
      const lastInspectedOn = hasData ? days.reduce((a, b) => (a > b ? a : b)) : null;
      return { hiveCount, inspectionCount: days.length, lastInspectedOn };
    },
  );

  // Hives

  route(
    "post",
    "/apiaries/:apiaryId/hives",
    {
      title: "Add a hive",
      receives: { params: apiaryPath, body: hiveInput },
      returns: httpCodeSchema(201, hive),
      errors: [noApiary, apiaryFull, tagTaken],
    },
    async ({ params, body }, ownerId) => {
      const site = await findApiary({ id: params.apiaryId, ownerId });
      await assertRoom(site);
      if (
        await db.hives.one({ ownerId, tag: body.tag }, { withDeleted: bug("deletedTagStaysTaken") })
      ) {
        return tagTaken.error();
      }
      return new HttpCode(201, await db.hives.insert({ ...body, apiaryId: site.id, ownerId }));
    },
  );

  route(
    "get",
    "/apiaries/:apiaryId/hives",
    {
      title: "List an apiary's hives",
      receives: {
        params: apiaryPath,
        query: pageQuery({ defaultLimit: 25, maxLimit: 100 }).extend({
          cursor: string()
            .pattern(/^\d{1,9}$/)
            .optional(),
          status: hiveStatus.optional(),
        }),
      },
      returns: paged(hive),
      errors: [noApiary],
    },
    async ({ params, query }, ownerId) => {
      const { id: apiaryId } = await findApiary({ id: params.apiaryId, ownerId });
      let where = { apiaryId };
      if (query.status)
        where = { ...(bug("statusFilterDropsApiary") ? { ownerId } : where), status: query.status };
      let after = Number(query.cursor ?? 0);
      if (query.cursor && bug("staleHiveCursor")) after = (await db.hives.one({ id: after })).id;
      const rows = (await db.hives.all(where)).filter(({ id }) =>
        bug("cursorRepeatsRow") ? id >= after : id > after,
      );
      const data = rows.slice(0, query.limit);
      return { data, next: rows.length > data.length ? String(data.at(-1).id) : undefined };
    },
  );

  route(
    "get",
    "/hives/:hiveId",
    {
      title: "Get a hive",
      receives: { params: hivePath },
      returns: hive,
      errors: [noHive],
    },
    ({ params }, ownerId) => findHive({ id: params.hiveId, ownerId }),
  );

  route(
    "patch",
    "/hives/:hiveId",
    {
      title: "Change a hive",
      receives: { params: hivePath, body: hiveInput.partial() },
      returns: hive,
      errors: [noHive, tagTaken],
    },
    async ({ params, body }, ownerId) => {
      const { id } = await findHive(
        bug("patchAnyHive") ? { id: params.hiveId } : { id: params.hiveId, ownerId },
      );
      const changes = { ...body };
      if (bug("patchSkipsFalsy"))
        for (const key of ["supers", "queenMarked"]) if (!changes[key]) delete changes[key];
      try {
        return (await db.hives.update({ id }, changes))[0];
      } catch (error) {
        if (error instanceof UniqueViolation && !bug("retagUniqueViolation"))
          return tagTaken.error();
        throw error;
      }
    },
  );

  route(
    "delete",
    "/hives/:hiveId",
    {
      title: "Delete a hive",
      description: "Its inspections go with it. Its harvests stay, with no hive.",
      receives: { params: hivePath },
      returns: httpCodeSchema(204),
      errors: [noHive],
    },
    async ({ params }, ownerId) => {
      const { id } = await findHive({ id: params.hiveId, ownerId });
      if (!bug("hiveDeleteLeavesInspections")) await db.inspections.remove({ hiveId: id });
      await db.harvests.update({ hiveId: id }, { hiveId: null });
      await db.hives.update({ id }, { deletedAt: now() });
      return new HttpCode(204);
    },
  );

  route(
    "post",
    "/hives/:hiveId/move",
    {
      title: "Move a hive to another of your apiaries",
      receives: { params: hivePath, body: obj({ apiaryId: rowId }) },
      returns: hive,
      errors: [noHive, noApiary, apiaryFull],
    },
    async ({ params, body }, ownerId) => {
      const colony = await findHive({ id: params.hiveId, ownerId });
      const target = await findApiary(
        bug("moveToForeignApiary") ? { id: body.apiaryId } : { id: body.apiaryId, ownerId },
      );
      if (target.id === colony.apiaryId) return colony;
      await assertRoom(
        bug("moveIgnoresCapacity") ? await findApiary({ id: colony.apiaryId }) : target,
      );
      if (!bug("moveLeavesInspections"))
        await db.inspections.update({ hiveId: colony.id }, { apiaryId: target.id });
      return (await db.hives.update({ id: colony.id }, { apiaryId: target.id }))[0];
    },
  );

  // Inspections

  route(
    "post",
    "/hives/:hiveId/inspections",
    {
      title: "Record an inspection",
      receives: { params: hivePath, body: inspectionInput },
      returns: httpCodeSchema(201, inspection),
      errors: [noHive],
    },
    async ({ params, body }, ownerId) => {
      const { id: hiveId, apiaryId } = await findHive({ id: params.hiveId, ownerId });
      return new HttpCode(
        201,
        showInspection(await db.inspections.insert({ ...body, hiveId, apiaryId, ownerId })),
      );
    },
  );

  route(
    "get",
    "/hives/:hiveId/inspections",
    {
      title: "List a hive's inspections, latest first",
      receives: {
        params: hivePath,
        query: pageParams.extend({
          from: isoDate().optional().description("The first day, included."),
          to: isoDate().optional().description("The last day, included."),
          queenSeen: boolean().optional(),
        }),
      },
      returns: pageOf(inspection),
      errors: [noHive],
    },
    async ({ params, query }, ownerId) => {
      const { id: hiveId } = await findHive({ id: params.hiveId, ownerId });
      const { from, to, queenSeen, page, perPage } = query;
      const byQueen = (row) => queenSeen === undefined || row.queenSeen === queenSeen;
      let rows = (await db.inspections.all({ hiveId }))
        .filter((row) => !from || row.inspectedOn >= from)
        .filter(
          (row) => !to || (bug("toDateExclusive") ? row.inspectedOn < to : row.inspectedOn <= to),
        )
        .sort((a, b) => compare(b.inspectedOn, a.inspectedOn) || b.id - a.id);
      if (!bug("filterAfterPaging")) rows = rows.filter(byQueen);
      return {
        items: cut(rows, query).filter(byQueen).map(showInspection),
        total: rows.length,
        page,
        perPage,
      };
    },
  );

  route(
    "get",
    "/hives/:hiveId/inspections/:inspectionId",
    {
      title: "Get an inspection",
      receives: { params: inspectionPath },
      returns: inspection,
      errors: [noHive, noInspection],
    },
    async ({ params }, ownerId) => {
      const { id: hiveId } = await findHive({ id: params.hiveId, ownerId });
      const scope = bug("inspectionUnderAnyHive") ? { ownerId } : { hiveId };
      return showInspection(await findInspection({ id: params.inspectionId, ...scope }));
    },
  );

  route(
    "put",
    "/hives/:hiveId/inspections/:inspectionId",
    {
      title: "Replace an inspection",
      description: "A field that is left out is cleared.",
      receives: { params: inspectionPath, body: inspectionInput },
      returns: inspection,
      errors: [noHive, noInspection],
    },
    async ({ params, body }, ownerId) => {
      const { id: hiveId } = await findHive({ id: params.hiveId, ownerId });
      const { id } = await findInspection({ id: params.inspectionId, hiveId });
      const changes = bug("putKeepsOmitted")
        ? { ...body }
        : { miteCount: undefined, remarks: undefined, ...body };
      if (bug("putResetsCreatedAt")) changes.createdAt = now();
      return showInspection((await db.inspections.update({ id }, changes))[0]);
    },
  );

  route(
    "delete",
    "/hives/:hiveId/inspections/:inspectionId",
    {
      title: "Delete an inspection",
      receives: { params: inspectionPath },
      returns: httpCodeSchema(204),
      errors: [noHive, noInspection],
    },
    async ({ params }, ownerId) => {
      const { hiveId } = params;
      if (!bug("deleteAnyInspection")) await findHive({ id: hiveId, ownerId });
      const { id, inspectedOn } = await findInspection({ id: params.inspectionId, hiveId });
      await db.inspections.remove(bug("deleteWholeDay") ? { hiveId, inspectedOn } : { id });
      return new HttpCode(204);
    },
  );

  // Harvests

  route(
    "post",
    "/harvests",
    {
      title: "Record a harvest",
      description: "The hive must not be dead.",
      receives: { body: harvestInput },
      returns: httpCodeSchema(201, harvest),
      errors: [noHive, hiveDead],
    },
    async ({ body }, ownerId) => {
      const source = await findHive(
        bug("harvestForeignHive") ? { id: body.hiveId } : { id: body.hiveId, ownerId },
      );
      if (source.status === "dead" && !bug("harvestFromDeadHive")) return hiveDead.error();
      return new HttpCode(
        201,
        await showHarvest(await db.harvests.insert({ ...body, ownerId, jars: 0, gramsBottled: 0 })),
      );
    },
  );

  route(
    "get",
    "/harvests",
    {
      title: "List your harvests, latest first",
      receives: {
        query: pageQuery({ defaultLimit: 25, maxLimit: 100 }).extend({
          cursor: string()
            .pattern(/^\d{4}-\d{2}-\d{2}_\d{1,9}$/)
            .optional(),
          hiveId: rowId.optional(),
        }),
      },
      returns: paged(harvest),
    },
    async ({ query }, ownerId) => {
      let where = { ownerId };
      if (query.hiveId)
        where = { ...(bug("hiveFilterDropsOwner") ? {} : where), hiveId: query.hiveId };
      let rows = (await db.harvests.all(where)).sort(
        (a, b) => compare(b.harvestedOn, a.harvestedOn) || b.id - a.id,
      );
      if (query.cursor) {
        const [day, id] = query.cursor.split("_");
        const laterThatDay = (row) =>
          !bug("cursorSkipsSameDay") && row.harvestedOn === day && row.id < Number(id);
        rows = rows.filter((row) => row.harvestedOn < day || laterThatDay(row));
      }
      const data = await Promise.all(
        rows.slice(0, query.limit).map((row) => showHarvest(row, { inList: true })),
      );
      const last = data.at(-1);
      return {
        data,
        next: rows.length > data.length ? `${last.harvestedOn}_${last.id}` : undefined,
      };
    },
  );

  route(
    "get",
    "/harvests/:harvestId",
    {
      title: "Get a harvest",
      receives: { params: harvestPath },
      returns: harvest,
      errors: [noHarvest],
    },
    async ({ params: { harvestId: id } }, ownerId) =>
      showHarvest(await findHarvest(bug("readAnyHarvest") ? { id } : { id, ownerId })),
  );

  route(
    "post",
    "/harvests/:harvestId/bottle",
    {
      title: "Fill jars from a harvest",
      receives: {
        params: harvestPath,
        body: obj({ jars: int().min(1).max(500), jarGrams: enumOf([125, 250, 500]) }),
      },
      returns: harvest,
      errors: [noHarvest, notEnoughHoney],
      lock: !bug("bottlingRace"),
    },
    async ({ params, body }, ownerId) => {
      const row = await findHarvest({ id: params.harvestId, ownerId });
      const jars = row.jars + body.jars;
      const gramsBottled = row.gramsBottled + body.jars * body.jarGrams;
      if (bug("refusedBottlingSaved")) await db.harvests.update({ id: row.id }, { jars });
      if (gramsBottled > row.grams) return notEnoughHoney.error();
      return showHarvest((await db.harvests.update({ id: row.id }, { jars, gramsBottled }))[0]);
    },
  );

  app.use(notFound(app));
  app.use(errorHandler({ logError: () => {} }));

  const headersOf = (userId) => ({ authorization: `Bearer ${jwt.sign({ userId }, JWT_KEY)}` });
  return { app, as: { ada: headersOf(1), bob: headersOf(2) }, except: ["GET /breeds"] };
}

module.exports = { BUGS, makeApp };
