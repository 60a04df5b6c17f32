"use strict";
// Postbag: a newsletter service. Audiences hold contacts; campaigns are sent to an audience.
const { randomBytes, randomUUID } = require("node:crypto");
const express = require("express");
const {
  apiKeyAuth,
  createPrepare,
  errorHandler,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
  notFound,
} = require("@prepkit/prep");
const {
  array,
  boolean,
  email,
  enumOf,
  int,
  isoDateTime,
  obj,
  objValues,
  string,
  uuid,
  value,
} = require("@prepkit/types");

const BUGS = {
  // Crashes
  openRateOfNobody:
    "A campaign sent to an audience with no subscribers gets a NaN open rate, so sending and reading it are 500s.",
  searchAsRegExp: "The contact search builds a RegExp from q, so '(' or '+' is a 500.",
  initialsOfNull:
    "Clearing a contact's name with null is stored, and then every answer with that contact is a 500.",
  campaignOfArchivedAudience:
    "Reading or listing a campaign is a 500 once its audience has been archived.",
  emptyPageCursor: "Listing campaigns is a 500 when a status filter matches nothing.",
  renameToTakenSlug:
    "PATCH of an audience to a taken slug hits the unique index: 500 instead of 409.",
  previewSplitsEmoji:
    "A campaign subject is cut at 20 UTF-16 units for the share link; cutting an emoji in half is a 500.",
  // Lost and half-made writes
  createDropsTags: "Creating a contact echoes its tags but does not store them.",
  accountPatchNotSaved: "PATCH /account answers with the new replyTo but never saves it.",
  bodyTruncated: "A campaign's body is silently cut to 255 characters in storage.",
  importDropsLast: "An import of several contacts reports them all but never stores the last one.",
  staleAudienceCache: "GET of one audience is cached, and PATCH does not evict it.",
  contactIdReused:
    "Contact ids are the row count plus one, so after a delete a new contact overwrites a live one.",
  // PATCH and PUT
  patchResetsVisibility: "PATCH of an audience without visibility resets it to private.",
  patchIgnoresFalsy: "PATCH of a contact ignores vip: false and score: 0.",
  patchNullIgnored: "PATCH of an audience with description: null does not clear it.",
  patchOwnEmailConflicts: "PATCH of a contact with its own unchanged email is a 409.",
  patchHitsSiblings: "PATCH of a contact's status changes every contact of the audience.",
  putKeepsOmitted: "PUT of a campaign keeps the old preheader when it is left out.",
  // Deletes
  archivedStillListed: "An archived audience stays in the default list.",
  deleteCampaignNoop: "DELETE of a draft campaign answers success but deletes nothing.",
  deleteByEmail:
    "Deleting a contact also deletes the same address from the owner's other audiences.",
  counterNotDecremented: "An audience's contactCount does not go down when a contact is deleted.",
  contactsOutliveAudience:
    "The contacts of an archived audience can still be read and changed one by one.",
  // Lists
  cursorRepeatsRow:
    "The campaign cursor is inclusive, so each page repeats the last row of the one before.",
  cursorSkipsRow:
    "The audience cursor is taken from the look-ahead row, so a row is lost between pages.",
  filterAfterPaging: "The contacts' status filter is applied after the page is cut.",
  totalIsPageSize: "The contact list's total is the size of the page.",
  // Uniqueness and races
  slugRace: "Two concurrent creates of an audience with one slug both succeed.",
  emailCaseDuplicate:
    "The duplicate check uses the address before it is lower-cased, so one with capitals can be added twice.",
  doubleSend: "Two concurrent sends of one campaign both succeed, and it is counted twice.",
  // Refused writes that change something
  refusedImportKeepsRows: "An import refused with 409 keeps the rows before the duplicate.",
  refusedPatchWrites: "PATCH of a contact refused for a taken email still saves the other fields.",
  sentCampaignEdited: "PUT of a sent campaign is a 409, but is saved.",
  // Other people's data, and the wrong parent
  readOthersCampaign: "Anybody logged in can read another user's campaign by id.",
  filterDropsOwner:
    "Listing campaigns with audienceId replaces the owner condition, showing another user's campaigns.",
  patchOthersAudience: "PATCH of another user's audience is a 404, but is applied.",
  deleteOthersContact: "DELETE of a contact does not check who owns the audience.",
  campaignToOthersAudience:
    "A campaign can be created for another user's audience, and shows that audience's name.",
  contactViaWrongAudience: "A contact can be read through any other audience of the same owner.",
};

// ---------------------------------------------------------------- storage

const roundTrip = () => new Promise((done) => setTimeout(done, 1));

class Table {
  rows = new Map();
  async get(id) {
    await roundTrip();
    return structuredClone(this.rows.get(id));
  }
  async where(test) {
    await roundTrip();
    return structuredClone([...this.rows.values()].filter(test));
  }
  async first(test) {
    return (await this.where(test))[0];
  }
  async insert(...rows) {
    await roundTrip();
    for (const row of rows) this.rows.set(row.id, structuredClone(row));
  }
  /** `change` is the columns to set, or a function from the stored row to them. */
  async update(id, change) {
    await roundTrip();
    const row = this.rows.get(id);
    if (row)
      Object.assign(row, structuredClone(typeof change === "function" ? change(row) : change));
    return structuredClone(row);
  }
  async remove(test) {
    await roundTrip();
    for (const row of [...this.rows.values()]) if (test(row)) this.rows.delete(row.id);
  }
}

// ---------------------------------------------------------------- helpers

const MAX_PAGE = 25;
const now = () => new Date().toISOString();
const newId = (prefix) => `${prefix}_${randomBytes(6).toString("hex")}`;
const tidy = (text) => text.trim().replace(/\s+/g, " ");
const tidyTags = (tags) => [...new Set(tags.map((tag) => tag.toLowerCase()))].sort();
const given = (fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, v]) => v !== undefined));
const toCursor = (seq) => Buffer.from(`seq:${seq}`).toString("base64url");

const problem = (status, text) => ({
  declared: httpErrorSchema(status, text),
  error: () => new HttpError(status, text),
});
const NO_AUDIENCE = problem(404, "Audience not found");
const NO_CONTACT = problem(404, "Contact not found");
const NO_CAMPAIGN = problem(404, "Campaign not found");
const BAD_CURSOR = problem(400, "Invalid cursor");
const BAD_AUDIENCE = problem(422, "Unknown audience");
const SLUG_TAKEN = problem(409, "Slug is taken");
const EMAIL_TAKEN = problem(409, "Address is already in this audience");
const NOT_ARCHIVED = problem(409, "Audience is not archived");
const ALREADY_SENT = problem(409, "Campaign was already sent");

function fromCursor(cursor) {
  if (!cursor) return undefined;
  const match = /^seq:(\d{1,15})$/.exec(Buffer.from(cursor, "base64url").toString());
  if (!match) throw BAD_CURSOR.error();
  return Number(match[1]);
}

// ---------------------------------------------------------------- schemas

const line = (max) =>
  string()
    .min(1)
    .max(max)
    .pattern(/\S/)
    .description("Trimmed; runs of white space become one space.");
const pageSize = int()
  .min(1)
  .default(10)
  .description(`Anything over ${MAX_PAGE} is treated as ${MAX_PAGE}.`);
const cursorQuery = obj({ limit: pageSize, after: string().max(100).optional() });
const cursorPage = (item) => obj({ items: array(item), nextCursor: string().nullable() });
const stamps = { createdAt: isoDateTime(), updatedAt: isoDateTime() };

const Account = obj({
  id: string(),
  senderName: string(),
  replyTo: string().nullable(),
  weeklyDigest: boolean(),
  usage: obj({ campaignsSent: int(), apiCalls: int() }),
  lastSeenAt: isoDateTime(),
});

const visibility = enumOf(["private", "listed"]);
const audienceInput = obj({
  name: line(80),
  slug: string()
    .pattern(/^[A-Za-z0-9][A-Za-z0-9-]{2,39}$/)
    .description("Unique across the service, archived audiences included. Stored in lower case."),
  description: string().max(500).nullable().optional(),
  visibility: visibility.default("private"),
});
const Audience = obj({
  id: string(),
  name: string(),
  slug: string(),
  description: string().nullable(),
  visibility,
  contactCount: int(),
  revision: int(),
  archivedAt: isoDateTime().nullable(),
  ...stamps,
});

const contactStatus = enumOf(["subscribed", "unsubscribed", "bounced"]);
const tag = string().pattern(/^[A-Za-z0-9_-]{1,24}$/);
const contactInput = obj({
  email: email().description("Unique in the audience. Stored in lower case."),
  name: line(100).nullable().optional(),
  status: contactStatus.default("subscribed"),
  vip: boolean().default(false),
  score: int().min(0).max(100).default(50),
  tags: array(tag).max(10).default([]).description("A set: lower-cased and sorted."),
  fields: objValues(string().max(200))
    .default({})
    .description("Merge fields. PATCH merges them key by key."),
});
const Contact = obj({
  id: int(),
  audienceId: string(),
  email: string(),
  name: string().nullable(),
  initials: string(),
  status: contactStatus,
  vip: boolean(),
  score: int(),
  tags: array(string()),
  fields: objValues(string()),
  unsubscribedAt: isoDateTime().nullable(),
  ...stamps,
});

const campaignStatus = enumOf(["draft", "sent"]);
const campaignContent = obj({
  subject: line(150),
  preheader: string().max(150).optional(),
  body: string().max(5000),
  trackOpens: boolean().default(true),
});
const CampaignSummary = obj({
  id: uuid(),
  audienceId: string(),
  audienceName: string().nullable().description("Null while the audience is archived."),
  subject: string(),
  status: campaignStatus,
  wordCount: int(),
  report: obj({ recipients: int(), openRatePercent: int() }).nullable(),
  sentAt: isoDateTime().nullable(),
  ...stamps,
});
const Campaign = CampaignSummary.extend({
  preheader: string().nullable(),
  body: string(),
  trackOpens: boolean(),
  shareLink: string(),
});

const audienceParams = obj({ audienceId: string() });
const contactParams = audienceParams.extend({ contactId: int() });
const campaignParams = obj({ campaignId: uuid() });

// ---------------------------------------------------------------- the app

async function makeApp(bugName) {
  if (bugName !== undefined && !Object.hasOwn(BUGS, bugName))
    throw new Error(`No such bug: ${bugName}`);
  const bug = (name) => name === bugName;

  const db = {
    accounts: new Table(),
    audiences: new Table(),
    contacts: new Table(),
    campaigns: new Table(),
    events: new Table(),
  };
  let sequence = 0;
  let contactSequence = 0;
  const audienceCache = new Map();

  const as = {};
  for (const [who, senderName] of [
    ["ada", "Ada's Notes"],
    ["bob", "Bob Weekly"],
  ]) {
    const apiKey = `pb_test_${who}_0123456789`;
    as[who] = { "x-postbag-key": apiKey };
    await db.accounts.insert({
      id: newId("acc"),
      apiKey,
      senderName,
      replyTo: null,
      weeklyDigest: true,
      campaignsSent: 0,
      apiCalls: 0,
      lastSeenAt: now(),
    });
  }

  // Writes take turns, as in a serializable transaction.
  let lastWrite = Promise.resolve();
  const serial = (handler, { unless = false } = {}) =>
    unless
      ? handler
      : (...args) => {
          const result = lastWrite.then(() => handler(...args));
          lastWrite = result.catch(() => {});
          return result;
        };

  const prepare = createPrepare({
    strictAccess: true,
    logError() {},
    hasAccess: apiKeyAuth({ header: "X-Postbag-Key" }, async (key) => {
      const account = await db.accounts.first((row) => row.apiKey === key);
      return (
        account &&
        db.accounts.update(account.id, (row) => ({ apiCalls: row.apiCalls + 1, lastSeenAt: now() }))
      );
    }),
  });

  const app = express();
  const route = (method, path, title, receives, returns, handler) =>
    app[method](
      `/v1${path}`,
      prepare(
        { title, receives, returns: returns.map((answer) => answer.declared ?? answer) },
        (req, _res, me) => handler(req, me),
      ),
    );

  const record = (me, action, subjectId) =>
    db.events.insert({
      id: ++sequence,
      ownerId: me.id,
      action,
      subjectId: String(subjectId),
      at: now(),
    });

  // ---- account

  const showAccount = (row) => ({
    ...row,
    usage: { campaignsSent: row.campaignsSent, apiCalls: row.apiCalls },
  });

  route("get", "/account", "Your account", {}, [Account], (_req, me) => showAccount(me));

  route(
    "patch",
    "/account",
    "Change your settings",
    {
      body: obj({
        senderName: line(60),
        replyTo: email().nullable(),
        weeklyDigest: boolean(),
      }).partial(),
    },
    [Account],
    serial(async ({ body }, me) => {
      const change = given({ ...body, senderName: body.senderName && tidy(body.senderName) });
      const stored = { ...change };
      if (bug("accountPatchNotSaved")) delete stored.replyTo;
      const row = await db.accounts.update(me.id, stored);
      await record(me, "account.updated", me.id);
      return showAccount({ ...row, ...change });
    }),
  );

  route(
    "get",
    "/activity",
    "Your latest 20 changes, newest first",
    {},
    [array(obj({ id: int(), action: string(), subjectId: string(), at: isoDateTime() }))],
    async (_req, me) =>
      (await db.events.where((row) => row.ownerId === me.id)).slice(-20).reverse(),
  );

  // ---- audiences

  async function audienceOf(me, id, { archivedToo = false, anyOwner = false } = {}) {
    const row = await db.audiences.get(id);
    if (!row || (row.ownerId !== me.id && !anyOwner) || (row.archivedAt && !archivedToo))
      throw NO_AUDIENCE.error();
    return row;
  }
  const changeAudience = async (id, change) => {
    const row = await db.audiences.update(id, change);
    audienceCache.delete(id);
    return row;
  };
  const countContacts = (id, by) =>
    changeAudience(id, (row) => ({ contactCount: row.contactCount + by }));

  route(
    "post",
    "/audiences",
    "Create an audience",
    { body: audienceInput },
    [httpCodeSchema(201, Audience), SLUG_TAKEN],
    serial(
      async ({ body }, me) => {
        const slug = body.slug.toLowerCase();
        if (await db.audiences.first((row) => row.slug === slug)) throw SLUG_TAKEN.error();
        const id = newId("aud");
        await record(me, "audience.created", id);
        const at = now();
        const row = {
          id,
          seq: ++sequence,
          ownerId: me.id,
          name: tidy(body.name),
          slug,
          description: body.description ?? null,
          visibility: body.visibility,
          contactCount: 0,
          revision: 1,
          archivedAt: null,
          createdAt: at,
          updatedAt: at,
        };
        await db.audiences.insert(row);
        return new HttpCode(201, row);
      },
      { unless: bug("slugRace") },
    ),
  );

  route(
    "get",
    "/audiences",
    "Your audiences, oldest first",
    {
      query: cursorQuery.extend({
        archived: boolean().default(false).description("List the archived ones instead."),
        visibility: visibility.optional(),
      }),
    },
    [cursorPage(Audience), BAD_CURSOR],
    async ({ query }, me) => {
      const after = fromCursor(query.after) ?? 0;
      const limit = Math.min(query.limit, MAX_PAGE);
      const rows = await db.audiences.where(
        (row) =>
          row.ownerId === me.id &&
          row.seq > after &&
          (query.archived ? row.archivedAt : !row.archivedAt || bug("archivedStillListed")) &&
          (!query.visibility || row.visibility === query.visibility),
      );
      const last = rows[bug("cursorSkipsRow") ? limit : limit - 1];
      return {
        items: rows.slice(0, limit),
        nextCursor: rows.length > limit ? toCursor(last.seq) : null,
      };
    },
  );

  route(
    "get",
    "/audiences/:audienceId",
    "One audience",
    { params: audienceParams },
    [Audience, NO_AUDIENCE],
    async ({ params }, me) => {
      const cached = audienceCache.get(params.audienceId);
      if (cached?.ownerId === me.id) return cached;
      const row = await audienceOf(me, params.audienceId);
      if (bug("staleAudienceCache")) audienceCache.set(row.id, row);
      return row;
    },
  );

  route(
    "patch",
    "/audiences/:audienceId",
    "Change an audience",
    { params: audienceParams, body: audienceInput.partial() },
    [Audience, NO_AUDIENCE, SLUG_TAKEN],
    serial(async ({ params, body }, me) => {
      const old = await audienceOf(me, params.audienceId, { anyOwner: bug("patchOthersAudience") });
      const change = given({
        ...body,
        name: body.name && tidy(body.name),
        slug: body.slug?.toLowerCase(),
      });
      if (
        change.slug &&
        (await db.audiences.first((row) => row.slug === change.slug && row.id !== old.id))
      ) {
        if (bug("renameToTakenSlug"))
          throw new Error('duplicate key value violates unique constraint "audiences_slug_key"');
        throw SLUG_TAKEN.error();
      }
      if (bug("patchResetsVisibility")) change.visibility ??= "private";
      if (bug("patchNullIgnored")) change.description ??= old.description;
      await db.audiences.update(old.id, {
        ...change,
        revision: old.revision + 1,
        updatedAt: now(),
      });
      const row = await audienceOf(me, old.id);
      await record(me, "audience.updated", row.id);
      return row;
    }),
  );

  route(
    "delete",
    "/audiences/:audienceId",
    "Archive an audience, with its contacts",
    { params: audienceParams },
    [Audience, NO_AUDIENCE],
    serial(async ({ params }, me) => {
      const { id, revision } = await audienceOf(me, params.audienceId);
      await record(me, "audience.archived", id);
      return changeAudience(id, { archivedAt: now(), updatedAt: now(), revision: revision + 1 });
    }),
  );

  route(
    "post",
    "/audiences/:audienceId/restore",
    "Bring back an archived audience",
    { params: audienceParams },
    [Audience, NO_AUDIENCE, NOT_ARCHIVED],
    serial(async ({ params }, me) => {
      const { id, revision, archivedAt } = await audienceOf(me, params.audienceId, {
        archivedToo: true,
      });
      if (!archivedAt) throw NOT_ARCHIVED.error();
      await record(me, "audience.restored", id);
      return changeAudience(id, { archivedAt: null, updatedAt: now(), revision: revision + 1 });
    }),
  );

  route(
    "get",
    "/directory",
    "Everybody's listed audiences: the 50 largest",
    {},
    [array(Audience.pick(["slug", "name", "description", "contactCount"]))],
    async () =>
      (await db.audiences.where((row) => row.visibility === "listed" && !row.archivedAt))
        .sort((a, b) => b.contactCount - a.contactCount || b.seq - a.seq)
        .slice(0, 50),
  );

  // ---- contacts

  function showContact(row) {
    const hasName = bug("initialsOfNull") ? row.name !== undefined : Boolean(row.name);
    const words = (hasName ? row.name : row.email).split(" ").slice(0, 2);
    return {
      ...row,
      name: row.name ?? null,
      initials: words
        .map((word) => [...word][0])
        .join("")
        .toUpperCase(),
    };
  }
  function newContact(audience, input, id = ++contactSequence) {
    const at = now();
    return {
      ...input,
      id,
      audienceId: audience.id,
      ownerId: audience.ownerId,
      email: input.email.toLowerCase(),
      name: input.name ? tidy(input.name) : undefined,
      tags: tidyTags(input.tags),
      unsubscribedAt: input.status === "unsubscribed" ? at : null,
      createdAt: at,
      updatedAt: at,
    };
  }
  const withAddress = (audienceId, address) =>
    db.contacts.first((row) => row.audienceId === audienceId && row.email === address);
  async function contactOf(me, params, { anyOwner = false, anyAudience = false } = {}) {
    const audience = await audienceOf(me, params.audienceId, {
      anyOwner,
      archivedToo: bug("contactsOutliveAudience"),
    });
    const row = await db.contacts.get(params.contactId);
    if (!row || (anyAudience ? row.ownerId !== me.id : row.audienceId !== audience.id))
      throw NO_CONTACT.error();
    return row;
  }

  route(
    "post",
    "/audiences/:audienceId/contacts",
    "Add a contact",
    { params: audienceParams, body: contactInput },
    [httpCodeSchema(201, Contact), NO_AUDIENCE, EMAIL_TAKEN],
    serial(async ({ params, body }, me) => {
      const audience = await audienceOf(me, params.audienceId);
      if (
        await withAddress(
          audience.id,
          bug("emailCaseDuplicate") ? body.email : body.email.toLowerCase(),
        )
      )
        throw EMAIL_TAKEN.error();
      const row = newContact(
        audience,
        body,
        bug("contactIdReused") ? db.contacts.rows.size + 1 : undefined,
      );
      contactSequence = Math.max(contactSequence, row.id);
      await db.contacts.insert(bug("createDropsTags") ? { ...row, tags: [] } : row);
      await countContacts(audience.id, 1);
      await record(me, "contact.created", row.id);
      return new HttpCode(201, showContact(row));
    }),
  );

  route(
    "post",
    "/audiences/:audienceId/imports",
    "Add several contacts: all of them, or none",
    { params: audienceParams, body: obj({ contacts: array(contactInput).min(1).max(20) }) },
    [obj({ imported: int(), contactIds: array(int()) }), NO_AUDIENCE, EMAIL_TAKEN],
    serial(async ({ params, body }, me) => {
      const audience = await audienceOf(me, params.audienceId);
      const taken = new Set(
        (await db.contacts.where((row) => row.audienceId === audience.id)).map((row) => row.email),
      );
      const rows = [];
      for (const input of body.contacts) {
        const row = newContact(audience, input);
        if (taken.has(row.email)) throw EMAIL_TAKEN.error();
        taken.add(row.email);
        rows.push(row);
        if (bug("refusedImportKeepsRows")) await db.contacts.insert(row);
      }
      await db.contacts.insert(
        ...(bug("importDropsLast") && rows.length > 1 ? rows.slice(0, -1) : rows),
      );
      await countContacts(audience.id, rows.length);
      await record(me, "audience.imported", audience.id);
      return { imported: rows.length, contactIds: rows.map((row) => row.id) };
    }),
  );

  route(
    "get",
    "/audiences/:audienceId/contacts",
    "An audience's contacts, by address",
    {
      params: audienceParams,
      query: obj({
        offset: int().min(0).default(0),
        limit: pageSize,
        status: contactStatus.optional(),
        tag: tag.optional(),
        q: string()
          .max(100)
          .optional()
          .description("Part of the address or the name, in any case."),
      }),
    },
    [obj({ results: array(Contact), total: int(), offset: int(), limit: int() }), NO_AUDIENCE],
    async ({ params, query }, me) => {
      const audience = await audienceOf(me, params.audienceId);
      const { offset, status, q = "" } = query;
      const limit = Math.min(query.limit, MAX_PAGE);
      // (The syntax error is the bug; the matching stays literal, so that no pattern can hang the process.)
      if (bug("searchAsRegExp")) new RegExp(q, "i");
      const hasStatus = (row) => !status || row.status === status;
      const rows = await db.contacts.where(
        (row) =>
          row.audienceId === audience.id &&
          (bug("filterAfterPaging") || hasStatus(row)) &&
          (!query.tag || row.tags.includes(query.tag.toLowerCase())) &&
          [row.email, row.name ?? ""].some((text) => text.toLowerCase().includes(q.toLowerCase())),
      );
      rows.sort((a, b) => (a.email < b.email ? -1 : a.email > b.email ? 1 : a.id - b.id));
      const results = rows
        .slice(offset, offset + limit)
        .filter(hasStatus)
        .map(showContact);
      return {
        results,
        total: bug("totalIsPageSize") ? results.length : rows.filter(hasStatus).length,
        offset,
        limit,
      };
    },
  );

  route(
    "get",
    "/audiences/:audienceId/contacts/:contactId",
    "One contact",
    { params: contactParams },
    [Contact, NO_AUDIENCE, NO_CONTACT],
    async ({ params }, me) =>
      showContact(await contactOf(me, params, { anyAudience: bug("contactViaWrongAudience") })),
  );

  route(
    "patch",
    "/audiences/:audienceId/contacts/:contactId",
    "Change a contact",
    { params: contactParams, body: contactInput.partial() },
    [Contact, NO_AUDIENCE, NO_CONTACT, EMAIL_TAKEN],
    serial(async ({ params, body }, me) => {
      const old = await contactOf(me, params);
      const change = given({
        ...body,
        email: body.email?.toLowerCase(),
        name: body.name && tidy(body.name),
        tags: body.tags && tidyTags(body.tags),
        fields: body.fields && { ...old.fields, ...body.fields },
        updatedAt: now(),
      });
      if (body.status && body.status !== old.status)
        change.unsubscribedAt = body.status === "unsubscribed" ? now() : null;
      if (bug("patchIgnoresFalsy"))
        Object.assign(change, { vip: body.vip || old.vip, score: body.score || old.score });

      const holder = change.email && (await withAddress(old.audienceId, change.email));
      if (holder && (holder.id !== old.id || bug("patchOwnEmailConflicts"))) {
        if (bug("refusedPatchWrites"))
          await db.contacts.update(old.id, { ...change, email: old.email });
        throw EMAIL_TAKEN.error();
      }
      if (bug("patchHitsSiblings") && body.status) {
        const siblings = await db.contacts.where((row) => row.audienceId === old.audienceId);
        await Promise.all(
          siblings.map((row) => db.contacts.update(row.id, { status: body.status })),
        );
      }
      const row = await db.contacts.update(old.id, change);
      await record(me, "contact.updated", row.id);
      return showContact(row);
    }),
  );

  route(
    "delete",
    "/audiences/:audienceId/contacts/:contactId",
    "Erase a contact for good",
    { params: contactParams },
    [obj({ id: int(), deleted: value(true) }), NO_AUDIENCE, NO_CONTACT],
    serial(async ({ params }, me) => {
      const old = await contactOf(me, params, { anyOwner: bug("deleteOthersContact") });
      await db.contacts.remove((row) =>
        bug("deleteByEmail") ? row.ownerId === me.id && row.email === old.email : row.id === old.id,
      );
      if (!bug("counterNotDecremented")) await countContacts(old.audienceId, -1);
      await record(me, "contact.deleted", old.id);
      return { id: old.id, deleted: true };
    }),
  );

  // ---- campaigns

  async function showCampaign(row) {
    const audience = await db.audiences.first(
      ({ id, archivedAt }) => id === row.audienceId && !archivedAt,
    );
    const teaser = bug("previewSplitsEmoji")
      ? row.subject.toWellFormed().slice(0, 20)
      : [...row.subject.toWellFormed()].slice(0, 20).join("");
    const rate = () =>
      Math.round(
        (100 * row.opens) / (bug("openRateOfNobody") ? row.recipients : row.recipients || 1),
      );
    return {
      ...row,
      audienceName: bug("campaignOfArchivedAudience") ? audience.name : (audience?.name ?? null),
      wordCount: row.body.split(/\s+/).filter(Boolean).length,
      shareLink: `/share/${row.id}?title=${encodeURIComponent(teaser)}`,
      report:
        row.status === "sent" ? { recipients: row.recipients, openRatePercent: rate() } : null,
    };
  }
  async function campaignOf(me, id, { anyOwner = false } = {}) {
    const row = await db.campaigns.get(id.toLowerCase());
    if (!row || (row.ownerId !== me.id && !anyOwner)) throw NO_CAMPAIGN.error();
    return row;
  }
  const contentOf = ({ subject, preheader = null, body, trackOpens }) => ({
    subject: tidy(subject),
    preheader,
    body,
    trackOpens,
  });
  const asStored = (row) =>
    bug("bodyTruncated") ? { ...row, body: [...row.body].slice(0, 255).join("") } : row;

  route(
    "post",
    "/campaigns",
    "Draft a campaign",
    { body: campaignContent.extend({ audienceId: string() }) },
    [httpCodeSchema(201, Campaign), BAD_AUDIENCE],
    serial(async ({ body }, me) => {
      const audience = await db.audiences.get(body.audienceId);
      if (
        !audience ||
        audience.archivedAt ||
        (audience.ownerId !== me.id && !bug("campaignToOthersAudience"))
      )
        throw BAD_AUDIENCE.error();
      const at = now();
      const row = {
        ...contentOf(body),
        id: randomUUID(),
        seq: ++sequence,
        ownerId: me.id,
        audienceId: audience.id,
        status: "draft",
        recipients: 0,
        opens: 0,
        sentAt: null,
        createdAt: at,
        updatedAt: at,
      };
      await db.campaigns.insert(asStored(row));
      await record(me, "campaign.created", row.id);
      return new HttpCode(201, await showCampaign(row));
    }),
  );

  route(
    "get",
    "/campaigns",
    "Your campaigns, newest first",
    {
      query: cursorQuery.extend({
        status: campaignStatus.optional(),
        audienceId: string().optional(),
      }),
    },
    [cursorPage(CampaignSummary), BAD_CURSOR],
    async ({ query }, me) => {
      const before = fromCursor(query.after) ?? Infinity;
      const limit = Math.min(query.limit, MAX_PAGE);
      const rows = (
        await db.campaigns.where(
          (row) =>
            (row.ownerId === me.id || (bug("filterDropsOwner") && query.audienceId)) &&
            (!query.audienceId || row.audienceId === query.audienceId) &&
            (!query.status || row.status === query.status) &&
            (bug("cursorRepeatsRow") ? row.seq <= before : row.seq < before),
        )
      ).reverse();
      const page = rows.slice(0, limit);
      const lastSeq = bug("emptyPageCursor") && query.status ? page.at(-1).seq : page.at(-1)?.seq;
      return {
        items: await Promise.all(page.map(showCampaign)),
        nextCursor: rows.length > limit ? toCursor(lastSeq) : null,
      };
    },
  );

  route(
    "get",
    "/campaigns/:campaignId",
    "One campaign",
    { params: campaignParams },
    [Campaign, NO_CAMPAIGN],
    async ({ params }, me) =>
      showCampaign(
        await campaignOf(me, params.campaignId, { anyOwner: bug("readOthersCampaign") }),
      ),
  );

  route(
    "put",
    "/campaigns/:campaignId",
    "Replace a draft's content",
    { params: campaignParams, body: campaignContent },
    [Campaign, NO_CAMPAIGN, ALREADY_SENT],
    serial(async ({ params, body }, me) => {
      const old = await campaignOf(me, params.campaignId);
      const change = { ...contentOf(body), updatedAt: now() };
      if (bug("putKeepsOmitted")) change.preheader ??= old.preheader;
      if (old.status === "sent" && !bug("sentCampaignEdited")) throw ALREADY_SENT.error();
      const row = await db.campaigns.update(old.id, asStored(change));
      if (row.status === "sent") throw ALREADY_SENT.error();
      await record(me, "campaign.updated", row.id);
      return showCampaign({ ...row, ...change });
    }),
  );

  route(
    "delete",
    "/campaigns/:campaignId",
    "Discard a draft. Succeeds too if there is no such campaign of yours",
    { params: campaignParams },
    [obj({ ok: value(true) }), ALREADY_SENT],
    serial(async ({ params }, me) => {
      const old = await db.campaigns.first(
        (row) => row.id === params.campaignId.toLowerCase() && row.ownerId === me.id,
      );
      if (old?.status === "sent") throw ALREADY_SENT.error();
      if (old) {
        await db.campaigns.remove(
          (row) => row.id === (bug("deleteCampaignNoop") ? old.seq : old.id),
        );
        await record(me, "campaign.deleted", old.id);
      }
      return { ok: true };
    }),
  );

  route(
    "post",
    "/campaigns/:campaignId/send",
    "Send a draft to its audience's subscribers",
    { params: campaignParams },
    [httpCodeSchema(202, Campaign), NO_CAMPAIGN, ALREADY_SENT, BAD_AUDIENCE],
    serial(
      async ({ params }, me) => {
        const old = await campaignOf(me, params.campaignId);
        if (old.status === "sent") throw ALREADY_SENT.error();
        if ((await db.audiences.get(old.audienceId)).archivedAt) throw BAD_AUDIENCE.error();
        const readers = await db.contacts.where(
          (row) => row.audienceId === old.audienceId && row.status === "subscribed",
        );
        const opens = old.trackOpens ? readers.filter((row) => row.score >= 50).length : 0;
        const row = await db.campaigns.update(old.id, {
          status: "sent",
          recipients: readers.length,
          opens,
          sentAt: now(),
          updatedAt: now(),
        });
        await db.accounts.update(me.id, ({ campaignsSent }) => ({
          campaignsSent: campaignsSent + 1,
        }));
        await record(me, "campaign.sent", row.id);
        return new HttpCode(202, await showCampaign(row));
      },
      { unless: bug("doubleSend") },
    ),
  );

  app.use(notFound(app));
  app.use(errorHandler({ logError() {} }));
  return { app, as, except: ["GET /v1/directory"] };
}

module.exports = { BUGS, makeApp };
