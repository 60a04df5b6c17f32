// A model-written app with 40 bugs, which are switched on by name. See run.cjs.
"use strict";
// A back office for veterinary practices. Each login is one practice, with its own
// clients, pets, vaccinations and diary. Only the vaccine catalogue is shared.

const { setImmediate: roundTrip } = require("node:timers/promises");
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
  date,
  email,
  enumOf,
  float,
  int,
  isoDate,
  obj,
  paged,
  pageQuery,
  string,
} = require("@prepkit/types");

const BUGS = {
  // Crashes
  searchUnescapedRegex:
    "GET /clients builds a RegExp from q unescaped, so a search such as '+44' or '(' is a 500.",
  surnameSortOneWord:
    "GET /clients?sort=surname is a 500 once the list holds a one-word name and another client.",
  clearBirthDateCrash:
    "PATCH /pets/:petId with bornOn null is a 500, because the future-date check only guards against undefined.",
  emptyPatchCrash: "PATCH /clients/:clientId with no fields sends an empty UPDATE and is a 500.",
  malformedCursorCrash: "GET /appointments is a 500, not a 400, for a cursor that does not decode.",
  lastVisitEmptyReduce:
    "GET /pets/:petId is a 500 for a pet that has appointments but no completed one.",
  microchipUpdateUnmapped:
    "PATCH /pets/:petId to a microchip in use lets the unique violation escape as a 500, not a 409.",
  unknownVaccineCrash:
    "POST /pets/:petId/vaccinations with a vaccineId that is not in the catalogue is a 500, not a 404.",
  // Ownership
  petPatchUnscoped: "PATCH /pets/:petId changes and returns a pet of another practice.",
  vaccinationListUnscoped:
    "GET /pets/:petId/vaccinations lists the vaccinations of another practice's pet.",
  transferTargetUnscoped:
    "POST /pets/:petId/transfer accepts a client of another practice as the new owner.",
  bookForeignPet: "POST /appointments accepts another practice's pet and reveals its name.",
  petFilterDropsTenant:
    "GET /appointments?petId= replaces the practice condition, so it lists another practice's appointments.",
  cancelUnscoped:
    "POST /appointments/:appointmentId/cancel cancels another practice's appointment.",
  // Parents
  vaccinationGetAnyPet:
    "GET /pets/:petId/vaccinations/:vaccinationId finds a vaccination under any pet of the same practice.",
  petUnderDeletedClient: "POST /clients/:clientId/pets registers a pet under a deleted client.",
  transferLeavesAppointments:
    "A transfer leaves the pet's booked appointments with the previous owner.",
  // Writes
  patchResetsReminders:
    "PATCH /clients/:clientId resets reminders to its default when the field is not sent.",
  patchIgnoresFalse: "PATCH /pets/:petId ignores neutered: false.",
  putKeepsOmittedNotes:
    "PUT /appointments/:appointmentId keeps the old notes when the replacement has none.",
  rescheduleWritesBeforeCheck:
    "PUT /appointments/:appointmentId saves the change even when it answers 409 for a taken room.",
  addressLine2Dropped: "POST /clients echoes address.line2 but does not store it.",
  staleClientCache: "GET /clients/:clientId serves a cached row that PATCH does not evict.",
  // Deletes
  deletedClientStillListed: "GET /clients still lists deleted clients.",
  clientDeleteLeavesPets: "DELETE /clients/:clientId leaves the client's pets readable.",
  petDeleteClearsSiblings:
    "DELETE /pets/:petId also deletes the appointments of the owner's other pets.",
  vaccinationDeleteWholeCourse:
    "Deleting a vaccination deletes every dose of that vaccine given to the pet.",
  // Paging
  clientPagesOverlap:
    "GET /clients returns perPage + 1 rows, so the last row of a page is also the first of the next.",
  totalIgnoresSearch: "GET /clients counts total without the q filter.",
  speciesFilterAfterPaging:
    "GET /clients/:clientId/pets filters by species after cutting the page, so pages are short or empty.",
  cursorSkipsTies:
    "The cursor of GET /appointments compares only the start time, so it skips appointments that start together.",
  // Uniqueness and races
  emailCheckRace: "Two concurrent POST /clients with one email both succeed.",
  emailCaseOnUpdate:
    "PATCH /clients/:clientId compares emails case-sensitively, so it accepts a duplicate in another case.",
  emailConflictsWithSelf:
    "PATCH /clients/:clientId answers 409 when it is sent the client's own email.",
  deletedEmailReserved: "The email of a deleted client can never be used again.",
  doubleBookingRace: "Two concurrent POST /appointments for one room and time both succeed.",
  petPatchLostUpdate:
    "PATCH /pets/:petId writes back the whole row it read, so one of two concurrent changes to different fields is lost.",
  // Business rules
  backToBackRefused:
    "An appointment that starts exactly when another ends in that room is refused as overlapping.",
  completeCancelled: "A cancelled appointment can be completed.",
  boosterMonthOverflow:
    "A booster's dueOn spills into the next month when the target month is shorter than the day given.",
};

const JWT_KEY = "vet-practice-fixture-signing-key-0123456789";
const MINUTE = 60_000;
const SPECIES = ["dog", "cat", "rabbit", "ferret"];
const VACCINES = [
  { id: 1, name: "Rabies", species: SPECIES, boosterMonths: 36 },
  { id: 2, name: "Bordetella", species: ["dog", "cat"], boosterMonths: 6 },
  { id: 3, name: "Distemper", species: ["dog", "ferret"], boosterMonths: 12 },
  { id: 4, name: "Feline leukaemia", species: ["cat"], boosterMonths: 12 },
  { id: 5, name: "Myxomatosis", species: ["rabbit"], boosterMonths: 12 },
];

// ---- Store ----

class UniqueViolation extends Error {}

/** An in-memory table. Rows come back as copies, in id order. `where` is a predicate or column values. */
class Table {
  #rows = new Map();
  #nextId;
  #uniqueKey;

  constructor(firstId, uniqueKey = () => null) {
    this.#nextId = firstId;
    this.#uniqueKey = uniqueKey;
  }

  #select(where) {
    const test =
      typeof where === "function"
        ? where
        : (row) => Object.entries(where).every(([column, value]) => row[column] === value);
    return [...this.#rows.values()].filter(test);
  }

  #save(row) {
    const key = this.#uniqueKey(row);
    if (
      key !== null &&
      this.#select((other) => other.id !== row.id && this.#uniqueKey(other) === key).length
    ) {
      throw new UniqueViolation("duplicate key value violates unique constraint");
    }
    this.#rows.set(row.id, structuredClone(row));
    return structuredClone(row);
  }

  async all(where) {
    await roundTrip();
    return structuredClone(this.#select(where));
  }

  async first(where) {
    await roundTrip();
    return structuredClone(this.#select(where)[0]);
  }

  async insert(values) {
    await roundTrip();
    return this.#save({ ...values, id: this.#nextId++, createdAt: new Date() });
  }

  /** Sets the columns that are not undefined. As in SQL, there must be at least one. */
  async update(where, values) {
    await roundTrip();
    const changes = defined(values);
    if (isEmpty(changes)) throw new Error('syntax error at or near "WHERE"');
    return this.#select(where).map((row) => this.#save({ ...row, ...changes }));
  }

  async delete(where) {
    await roundTrip();
    for (const row of this.#select(where)) this.#rows.delete(row.id);
  }
}

/** Gives a function that runs jobs with the same key one after another, like an advisory lock. */
function makeLock() {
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

// ---- Helpers ----

const defined = (values) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
const isEmpty = (values) => Object.keys(values).length === 0;
const escapeRegex = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
const endOf = (slot) => new Date(+slot.startsAt + slot.durationMinutes * MINUTE);
// Today somewhere on earth is at most 14 hours ahead of UTC.
const isFuture = (day) =>
  day.localeCompare(new Date(Date.now() + 14 * 60 * MINUTE).toISOString().slice(0, 10)) > 0;

// ---- Schemas ----

const rowId = int().min(1);
const text = (max) => string().trim().min(1).max(max);

const address = obj({
  line1: text(100),
  line2: text(100).optional(),
  city: text(60),
  postcode: text(12),
});
const reminders = enumOf(["email", "sms", "none"]);
const clientInput = obj({
  name: text(100),
  email: email().description("Unique within the practice, ignoring case."),
  phone: text(30).nullable().optional(),
  address: address.nullable().optional(),
  reminders: reminders.default("email"),
});
const clientOutput = obj({
  id: rowId,
  name: string(),
  email: email(),
  phone: string().nullable(),
  address: address.nullable(),
  reminders,
  createdAt: date(),
}).name("Client");

const species = enumOf(SPECIES);
const petInput = obj({
  name: text(60),
  species,
  bornOn: isoDate().nullable().optional(),
  weightKg: float().gt(0).max(150).nullable().optional(),
  neutered: boolean().default(false),
  microchip: string()
    .pattern(/^[0-9]{15}$/)
    .example("985112003456789")
    .description("Unique within the practice.")
    .nullable()
    .optional(),
});
const petOutput = obj({
  id: rowId,
  clientId: rowId,
  name: string(),
  species,
  bornOn: isoDate().nullable(),
  weightKg: float().nullable(),
  neutered: boolean(),
  microchip: string().nullable(),
  createdAt: date(),
});

const vaccineOutput = obj({
  id: rowId,
  name: string(),
  species: array(species),
  boosterMonths: int(),
});
const vaccinationInput = obj({ vaccineId: rowId, givenOn: isoDate(), batch: text(30).optional() });
const vaccinationOutput = obj({
  id: rowId,
  petId: rowId,
  vaccineId: rowId,
  givenOn: isoDate(),
  batch: string().nullable(),
  dueOn: isoDate().description(
    "boosterMonths after givenOn, or that month's last day if it is shorter.",
  ),
  createdAt: date(),
}).name("Vaccination");

const room = enumOf(["consult-1", "consult-2", "theatre"]);
const status = enumOf(["booked", "completed", "cancelled"]);
const slotInput = obj({
  startsAt: date().check(
    (at) => (at.getUTCFullYear() >= 1900 && at.getUTCFullYear() < 3000) || "Year out of range",
  ),
  durationMinutes: int().min(5).max(240).default(20),
  room,
  reason: text(200),
  notes: string().max(2000).nullable().optional(),
});
const appointmentOutput = obj({
  id: rowId,
  petId: rowId,
  petName: string(),
  clientId: rowId,
  startsAt: date(),
  endsAt: date(),
  durationMinutes: int(),
  room,
  reason: string(),
  notes: string().nullable(),
  status,
  feeCents: int().nullable(),
  createdAt: date(),
}).name("Appointment");

const numberedQuery = obj({
  page: int().min(1).default(1),
  perPage: int().min(1).max(100).default(25),
});
const numbered = (item) => obj({ items: array(item), page: int(), perPage: int(), total: int() });

const clientParams = obj({ clientId: rowId });
const petParams = obj({ petId: rowId });
const vaccinationParams = obj({ petId: rowId, vaccinationId: rowId });
const appointmentParams = obj({ appointmentId: rowId });

const ERRORS = {
  badCursor: [400, "Invalid cursor"],
  noClient: [404, "Client not found"],
  noPet: [404, "Pet not found"],
  noVaccine: [404, "Vaccine not found"],
  noVaccination: [404, "Vaccination not found"],
  noAppointment: [404, "Appointment not found"],
  emailTaken: [409, "Email is already in use"],
  chipTaken: [409, "Microchip is already registered"],
  roomTaken: [409, "Room is already booked"],
  notBooked: [409, "Appointment is no longer open"],
  futureDate: [422, "Date is in the future"],
  wrongSpecies: [422, "Vaccine is not licensed for this species"],
};
const errors = (...names) => names.map((name) => httpErrorSchema(...ERRORS[name]));
const fail = (name) => {
  throw new HttpError(...ERRORS[name]);
};

// ---- App ----

function makeApp(bugName) {
  if (bugName != null && !Object.hasOwn(BUGS, bugName)) throw new Error(`Unknown bug: ${bugName}`);
  const bug = (name) => name === bugName;

  const clients = new Table(1001);
  const pets = new Table(20001, (pet) =>
    pet.microchip ? `${pet.practiceId}:${pet.microchip}` : null,
  );
  const vaccinations = new Table(300001);
  const appointments = new Table(4000001);
  const clientCache = new Map();
  const withLock = makeLock();

  const app = express();
  const prepare = createPrepare({
    strictAccess: true,
    hasAccess: validJwt(JWT_KEY, { claims: obj({ practiceId: int() }) }),
    logError: () => {},
  });

  /** Mounts a route. Its handler holds the practice's lock, unless `lock` is false. */
  function route(method, path, { lock = true, ...declaration }, handler) {
    app[method](
      path,
      prepare(declaration, (req, _res, { practiceId }) =>
        lock ? withLock(practiceId, () => handler(req, practiceId)) : handler(req, practiceId),
      ),
    );
  }

  // A loader with an undefined practiceId looks in every practice.
  const loadClient = async (id, practiceId) =>
    (await clients.first(defined({ id, practiceId, deletedAt: null }))) ?? fail("noClient");
  const loadPet = async (id, practiceId) =>
    (await pets.first(defined({ id, practiceId }))) ?? fail("noPet");
  const loadAppointment = async (id, practiceId) =>
    (await appointments.first(defined({ id, practiceId }))) ?? fail("noAppointment");

  const pageOf = (rows, { page, perPage }, extra = 0) => ({
    items: rows.slice((page - 1) * perPage, page * perPage + extra),
    page,
    perPage,
    total: rows.length,
  });

  route(
    "get",
    "/vaccines",
    {
      title: "List the vaccine catalogue",
      receives: { query: obj({ species: species.optional() }) },
      returns: [array(vaccineOutput)],
    },
    ({ query }) =>
      VACCINES.filter((vaccine) => !query.species || vaccine.species.includes(query.species)),
  );

  // ---- Clients ----

  async function assertEmailFree(practiceId, wanted, { exceptId, exactCase } = {}) {
    const fold = (value) => (exactCase ? value : value.toLowerCase());
    const holder = await clients.first(
      (row) =>
        row.practiceId === practiceId &&
        row.id !== exceptId &&
        fold(row.email) === fold(wanted) &&
        (row.deletedAt === null || bug("deletedEmailReserved")),
    );
    if (holder) fail("emailTaken");
  }

  function surname({ name }) {
    const words = name.split(/\s+/);
    return (bug("surnameSortOneWord") ? words.slice(1) : words).at(-1).toLowerCase();
  }

  route(
    "post",
    "/clients",
    {
      title: "Register a client",
      receives: { body: clientInput },
      returns: [httpCodeSchema(201, clientOutput), ...errors("emailTaken")],
      lock: !bug("emailCheckRace"),
    },
    async ({ body }, practiceId) => {
      await assertEmailFree(practiceId, body.email);
      const values = { phone: null, address: null, ...defined(body) };
      const stored = { ...values, practiceId, deletedAt: null };
      if (bug("addressLine2Dropped") && body.address) {
        const { line1, city, postcode } = body.address;
        stored.address = { line1, city, postcode };
      }
      const { id, createdAt } = await clients.insert(stored);
      return new HttpCode(201, { id, createdAt, ...values });
    },
  );

  route(
    "get",
    "/clients",
    {
      title: "List clients",
      receives: {
        query: numberedQuery.extend({
          q: string().max(100).optional().description("Part of the name, email or phone number."),
          sort: enumOf(["oldest", "newest", "surname"]).default("oldest"),
        }),
      },
      returns: [numbered(clientOutput)],
    },
    async ({ query }, practiceId) => {
      const everyone = await clients.all(
        bug("deletedClientStillListed") ? { practiceId } : { practiceId, deletedAt: null },
      );
      const q = query.q ?? "";
      const pattern = new RegExp(bug("searchUnescapedRegex") ? q : escapeRegex(q), "i");
      const rows = everyone.filter((row) =>
        [row.name, row.email, row.phone ?? ""].some((field) => pattern.test(field)),
      );
      if (query.sort === "newest") rows.reverse();
      if (query.sort === "surname")
        rows.sort((a, b) => surname(a).localeCompare(surname(b), "en") || a.id - b.id);
      const page = pageOf(rows, query, bug("clientPagesOverlap") ? 1 : 0);
      return bug("totalIgnoresSearch") ? { ...page, total: everyone.length } : page;
    },
  );

  route(
    "get",
    "/clients/:clientId",
    {
      title: "Get a client",
      receives: { params: clientParams },
      returns: [clientOutput, ...errors("noClient")],
    },
    async ({ params }, practiceId) => {
      const key = `${practiceId}:${params.clientId}`;
      if (!clientCache.has(key))
        clientCache.set(key, await loadClient(params.clientId, practiceId));
      return clientCache.get(key);
    },
  );

  route(
    "patch",
    "/clients/:clientId",
    {
      title: "Change a client",
      receives: { params: clientParams, body: clientInput.partial() },
      returns: [clientOutput, ...errors("noClient", "emailTaken")],
    },
    async ({ params, body }, practiceId) => {
      const client = await loadClient(params.clientId, practiceId);
      const changes = defined(body);
      if (bug("patchResetsReminders")) changes.reminders ??= "email";
      if (isEmpty(changes) && !bug("emptyPatchCrash")) return client;
      if (changes.email !== undefined) {
        await assertEmailFree(practiceId, changes.email, {
          exceptId: bug("emailConflictsWithSelf") ? undefined : client.id,
          exactCase: bug("emailCaseOnUpdate"),
        });
      }
      const [saved] = await clients.update({ id: client.id }, changes);
      if (!bug("staleClientCache")) clientCache.delete(`${practiceId}:${client.id}`);
      return saved;
    },
  );

  route(
    "delete",
    "/clients/:clientId",
    {
      title: "Delete a client",
      description: "Also deletes the client's pets, with their vaccinations and appointments.",
      receives: { params: clientParams },
      returns: [httpCodeSchema(204), ...errors("noClient")],
    },
    async ({ params }, practiceId) => {
      const client = await loadClient(params.clientId, practiceId);
      if (!bug("clientDeleteLeavesPets")) {
        for (const pet of await pets.all({ clientId: client.id })) await removePet(pet);
      }
      // The row stays, because closed appointments of pets that have changed hands still name it.
      await clients.update({ id: client.id }, { deletedAt: new Date() });
      clientCache.delete(`${practiceId}:${client.id}`);
      return new HttpCode(204);
    },
  );

  // ---- Pets ----

  async function removePet(pet, itsAppointments = { petId: pet.id }) {
    await appointments.delete(itsAppointments);
    await vaccinations.delete({ petId: pet.id });
    await pets.delete({ id: pet.id });
  }

  function asChipConflict(error) {
    if (error instanceof UniqueViolation) fail("chipTaken");
    throw error;
  }

  route(
    "post",
    "/clients/:clientId/pets",
    {
      title: "Register a pet",
      receives: { params: clientParams, body: petInput },
      returns: [httpCodeSchema(201, petOutput), ...errors("noClient", "chipTaken", "futureDate")],
    },
    async ({ params, body }, practiceId) => {
      const client = bug("petUnderDeletedClient")
        ? ((await clients.first({ id: params.clientId, practiceId })) ?? fail("noClient"))
        : await loadClient(params.clientId, practiceId);
      if (body.bornOn && isFuture(body.bornOn)) fail("futureDate");
      const values = {
        bornOn: null,
        weightKg: null,
        microchip: null,
        ...defined(body),
        clientId: client.id,
        practiceId,
      };
      return new HttpCode(201, await pets.insert(values).catch(asChipConflict));
    },
  );

  route(
    "get",
    "/clients/:clientId/pets",
    {
      title: "List a client's pets",
      receives: {
        params: clientParams,
        query: numberedQuery.extend({ species: species.optional() }),
      },
      returns: [numbered(petOutput), ...errors("noClient")],
    },
    async ({ params, query }, practiceId) => {
      const client = await loadClient(params.clientId, practiceId);
      const rows = await pets.all({ clientId: client.id });
      const matches = (pet) => !query.species || pet.species === query.species;
      const page = pageOf(rows.filter(matches), query);
      return bug("speciesFilterAfterPaging")
        ? { ...page, items: pageOf(rows, query).items.filter(matches) }
        : page;
    },
  );

  route(
    "get",
    "/pets/:petId",
    {
      title: "Get a pet",
      receives: { params: petParams },
      returns: [petOutput.extend({ lastVisitAt: date().nullable() }), ...errors("noPet")],
    },
    async ({ params }, practiceId) => {
      const pet = await loadPet(params.petId, practiceId);
      const history = await appointments.all({ petId: pet.id });
      const visits = history.filter((row) => row.status === "completed").map((row) => row.startsAt);
      const hasVisited = (bug("lastVisitEmptyReduce") ? history : visits).length > 0;
      return { ...pet, lastVisitAt: hasVisited ? visits.reduce((a, b) => (a > b ? a : b)) : null };
    },
  );

  route(
    "patch",
    "/pets/:petId",
    {
      title: "Change a pet",
      receives: { params: petParams, body: petInput.omit(["species"]).partial() },
      returns: [petOutput, ...errors("noPet", "chipTaken", "futureDate")],
      lock: !bug("petPatchLostUpdate"),
    },
    async ({ params, body }, practiceId) => {
      const pet = await loadPet(params.petId, bug("petPatchUnscoped") ? undefined : practiceId);
      const hasBirthDate = bug("clearBirthDateCrash")
        ? body.bornOn !== undefined
        : body.bornOn != null;
      if (hasBirthDate && isFuture(body.bornOn)) fail("futureDate");
      const changes = defined(body);
      if (bug("patchIgnoresFalse")) changes.neutered = body.neutered || pet.neutered;
      if (isEmpty(changes)) return pet;
      const write = pets.update(
        { id: pet.id },
        bug("petPatchLostUpdate") ? { ...pet, ...changes } : changes,
      );
      const [saved] = await (bug("microchipUpdateUnmapped") ? write : write.catch(asChipConflict));
      return saved ?? fail("noPet");
    },
  );

  route(
    "delete",
    "/pets/:petId",
    {
      title: "Delete a pet",
      description: "Also deletes its vaccinations and appointments.",
      receives: { params: petParams },
      returns: [httpCodeSchema(204), ...errors("noPet")],
    },
    async ({ params }, practiceId) => {
      const pet = await loadPet(params.petId, practiceId);
      await removePet(
        pet,
        bug("petDeleteClearsSiblings")
          ? (row) => row.petId === pet.id || row.clientId === pet.clientId
          : undefined,
      );
      return new HttpCode(204);
    },
  );

  route(
    "post",
    "/pets/:petId/transfer",
    {
      title: "Transfer a pet to another client",
      description:
        "Booked appointments move to the new owner. Closed ones stay with the previous owner.",
      receives: { params: petParams, body: obj({ clientId: rowId }) },
      returns: [petOutput, ...errors("noPet", "noClient")],
    },
    async ({ params, body }, practiceId) => {
      const pet = await loadPet(params.petId, practiceId);
      const owner = await loadClient(
        body.clientId,
        bug("transferTargetUnscoped") ? undefined : practiceId,
      );
      const [saved] = await pets.update({ id: pet.id }, { clientId: owner.id });
      if (!bug("transferLeavesAppointments")) {
        await appointments.update({ petId: pet.id, status: "booked" }, { clientId: owner.id });
      }
      return saved;
    },
  );

  // ---- Vaccinations ----

  function addMonths(day, months) {
    const due = new Date(`${day}T00:00:00Z`);
    const dayOfMonth = due.getUTCDate();
    due.setUTCMonth(due.getUTCMonth() + months);
    if (due.getUTCDate() !== dayOfMonth && !bug("boosterMonthOverflow")) due.setUTCDate(0);
    return due.toISOString().slice(0, 10);
  }

  route(
    "post",
    "/pets/:petId/vaccinations",
    {
      title: "Record a vaccination",
      receives: { params: petParams, body: vaccinationInput },
      returns: [
        httpCodeSchema(201, vaccinationOutput),
        ...errors("noPet", "noVaccine", "wrongSpecies", "futureDate"),
      ],
    },
    async ({ params, body }, practiceId) => {
      const pet = await loadPet(params.petId, practiceId);
      const vaccine = VACCINES.find(({ id }) => id === body.vaccineId);
      if (!vaccine && !bug("unknownVaccineCrash")) fail("noVaccine");
      if (!vaccine.species.includes(pet.species)) fail("wrongSpecies");
      if (isFuture(body.givenOn)) fail("futureDate");
      const dueOn = addMonths(body.givenOn, vaccine.boosterMonths);
      return new HttpCode(
        201,
        await vaccinations.insert({
          batch: null,
          ...defined(body),
          dueOn,
          petId: pet.id,
          practiceId,
        }),
      );
    },
  );

  route(
    "get",
    "/pets/:petId/vaccinations",
    {
      title: "List a pet's vaccinations, latest first",
      receives: { params: petParams },
      returns: [array(vaccinationOutput), ...errors("noPet")],
    },
    async ({ params }, practiceId) => {
      const pet = await loadPet(
        params.petId,
        bug("vaccinationListUnscoped") ? undefined : practiceId,
      );
      const rows = await vaccinations.all({ petId: pet.id });
      return rows.sort((a, b) => b.givenOn.localeCompare(a.givenOn) || b.id - a.id);
    },
  );

  route(
    "get",
    "/pets/:petId/vaccinations/:vaccinationId",
    {
      title: "Get a vaccination",
      receives: { params: vaccinationParams },
      returns: [vaccinationOutput, ...errors("noPet", "noVaccination")],
    },
    async ({ params }, practiceId) => {
      const pet = await loadPet(params.petId, practiceId);
      const scope = bug("vaccinationGetAnyPet") ? { practiceId } : { petId: pet.id };
      return (
        (await vaccinations.first({ id: params.vaccinationId, ...scope })) ?? fail("noVaccination")
      );
    },
  );

  route(
    "delete",
    "/pets/:petId/vaccinations/:vaccinationId",
    {
      title: "Delete a vaccination",
      receives: { params: vaccinationParams },
      returns: [httpCodeSchema(204), ...errors("noPet", "noVaccination")],
    },
    async ({ params }, practiceId) => {
      const pet = await loadPet(params.petId, practiceId);
      const dose =
        (await vaccinations.first({ id: params.vaccinationId, petId: pet.id })) ??
        fail("noVaccination");
      await vaccinations.delete(
        bug("vaccinationDeleteWholeCourse")
          ? { petId: pet.id, vaccineId: dose.vaccineId }
          : { id: dose.id },
      );
      return new HttpCode(204);
    },
  );

  // ---- Appointments ----

  async function present(appointment) {
    const pet = await loadPet(appointment.petId);
    return { ...appointment, petName: pet.name, endsAt: endOf(appointment) };
  }

  async function assertRoomFree(practiceId, slot, exceptId) {
    const before = (a, b) => (bug("backToBackRefused") ? a <= b : a < b);
    const clash = await appointments.first(
      (row) =>
        row.practiceId === practiceId &&
        row.id !== exceptId &&
        row.room === slot.room &&
        row.status !== "cancelled" &&
        before(row.startsAt, endOf(slot)) &&
        before(slot.startsAt, endOf(row)),
    );
    if (clash) fail("roomTaken");
  }

  const encodeCursor = (row) =>
    Buffer.from(JSON.stringify([+row.startsAt, row.id])).toString("base64url");

  function decodeCursor(cursor) {
    try {
      const [at, id] = JSON.parse(Buffer.from(cursor, "base64url").toString());
      if (Number.isSafeInteger(at) && Number.isSafeInteger(id)) return { at, id };
    } catch (error) {
      if (bug("malformedCursorCrash")) throw error;
    }
    return fail("badCursor");
  }

  route(
    "post",
    "/appointments",
    {
      title: "Book an appointment",
      description: "A room holds one appointment at a time. One may start as another ends.",
      receives: { body: slotInput.extend({ petId: rowId }) },
      returns: [httpCodeSchema(201, appointmentOutput), ...errors("noPet", "roomTaken")],
      lock: !bug("doubleBookingRace"),
    },
    async ({ body }, practiceId) => {
      const pet = await loadPet(body.petId, bug("bookForeignPet") ? undefined : practiceId);
      await assertRoomFree(practiceId, body);
      const saved = await appointments.insert({
        notes: null,
        ...defined(body),
        clientId: pet.clientId,
        practiceId,
        status: "booked",
        feeCents: null,
      });
      return new HttpCode(201, await present(saved));
    },
  );

  route(
    "get",
    "/appointments",
    {
      title: "List appointments, earliest first",
      receives: {
        query: pageQuery({ defaultLimit: 25, maxLimit: 100 }).extend({
          petId: rowId.optional(),
          clientId: rowId.optional(),
          status: status.optional(),
          from: date().optional().description("Starting at or after this time."),
          to: date().optional().description("Starting before this time."),
        }),
      },
      returns: [paged(appointmentOutput), ...errors("badCursor")],
    },
    async ({ query }, practiceId) => {
      const after = query.cursor ? decodeCursor(query.cursor) : undefined;
      const where = defined({
        practiceId,
        petId: query.petId,
        clientId: query.clientId,
        status: query.status,
      });
      if (bug("petFilterDropsTenant") && query.petId) delete where.practiceId;
      const rows = (await appointments.all(where))
        .filter(
          (row) =>
            (!query.from || row.startsAt >= query.from) && (!query.to || row.startsAt < query.to),
        )
        .filter(
          (row) =>
            !after ||
            +row.startsAt > after.at ||
            (!bug("cursorSkipsTies") && +row.startsAt === after.at && row.id > after.id),
        )
        .sort((a, b) => a.startsAt - b.startsAt || a.id - b.id);
      const page = rows.slice(0, query.limit);
      return {
        data: await Promise.all(page.map(present)),
        next: rows.length > page.length ? encodeCursor(page.at(-1)) : undefined,
      };
    },
  );

  route(
    "get",
    "/appointments/:appointmentId",
    {
      title: "Get an appointment",
      receives: { params: appointmentParams },
      returns: [appointmentOutput, ...errors("noAppointment")],
    },
    async ({ params }, practiceId) =>
      present(await loadAppointment(params.appointmentId, practiceId)),
  );

  route(
    "put",
    "/appointments/:appointmentId",
    {
      title: "Replace the details of a booked appointment",
      receives: { params: appointmentParams, body: slotInput },
      returns: [appointmentOutput, ...errors("noAppointment", "notBooked", "roomTaken")],
    },
    async ({ params, body }, practiceId) => {
      const { id, status: current } = await loadAppointment(params.appointmentId, practiceId);
      if (current !== "booked") fail("notBooked");
      const values = bug("putKeepsOmittedNotes") ? body : { ...body, notes: body.notes ?? null };
      if (!bug("rescheduleWritesBeforeCheck")) await assertRoomFree(practiceId, body, id);
      const [saved] = await appointments.update({ id }, values);
      if (bug("rescheduleWritesBeforeCheck")) await assertRoomFree(practiceId, saved, id);
      return present(saved);
    },
  );

  route(
    "post",
    "/appointments/:appointmentId/cancel",
    {
      title: "Cancel a booked appointment",
      receives: { params: appointmentParams },
      returns: [appointmentOutput, ...errors("noAppointment", "notBooked")],
    },
    async ({ params }, practiceId) => {
      const appointment = await loadAppointment(
        params.appointmentId,
        bug("cancelUnscoped") ? undefined : practiceId,
      );
      if (appointment.status !== "booked") fail("notBooked");
      const [saved] = await appointments.update({ id: appointment.id }, { status: "cancelled" });
      return present(saved);
    },
  );

  route(
    "post",
    "/appointments/:appointmentId/complete",
    {
      title: "Complete a booked appointment",
      receives: {
        params: appointmentParams,
        body: obj({ feeCents: int().min(0).max(10_000_000) }),
      },
      returns: [appointmentOutput, ...errors("noAppointment", "notBooked")],
    },
    async ({ params, body }, practiceId) => {
      const appointment = await loadAppointment(params.appointmentId, practiceId);
      const closed = bug("completeCancelled")
        ? appointment.status === "completed"
        : appointment.status !== "booked";
      if (closed) fail("notBooked");
      const [saved] = await appointments.update(
        { id: appointment.id },
        { status: "completed", feeCents: body.feeCents },
      );
      return present(saved);
    },
  );

  app.use(notFound(app));
  app.use(errorHandler({ logError: () => {} }));

  const login = (practiceId) => ({ authorization: `Bearer ${jwt.sign({ practiceId }, JWT_KEY)}` });
  return { app, as: { ada: login(1), bob: login(2) }, except: ["GET /vaccines"] };
}

module.exports = { BUGS, makeApp };
