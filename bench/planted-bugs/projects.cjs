"use strict";
// A small project tracker: projects > labels, and projects > tasks > comments.
const { randomUUID } = require("node:crypto");
const express = require("express");
const {
  bearerAuth,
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
  searchRegex: "GET /projects builds a RegExp from ?q, so text such as '(' is a 500.",
  initialsDoubleSpace: "POST /projects is a 500 when the name has two spaces in a row.",
  progressNaN: "A project whose tasks were all deleted has progress 0/0, so reading it is a 500.",
  sortNullDueDate: "Tasks sorted by dueDate are a 500 when two or more exist and one has no date.",
  danglingLabel: "Deleting a label leaves its id on tasks, and reading those tasks is a 500.",
  renameUniqueCrash: "PUT label to a name that is taken is a 500 from the index, not a 409.",
  commentColumnTooShort: "A comment may have 2000 characters, but more than 255 are a 500.",
  cursorRowGone: "GET /projects is a 500 when the cursor's project has been deleted.",
  // Lost and half-made writes
  createDropsDueDate: "POST task echoes dueDate but does not store it.",
  commentEditNotSaved: "PUT comment answers with the new text but does not save it.",
  descriptionTruncated: "POST /projects echoes the description but stores only 100 characters.",
  completeNotSaved: "POST complete answers status done but stores only completedAt.",
  staleProjectCache: "GET project is served from a cache that PATCH does not clear.",
  labelIdReused:
    "A label's id is the row count plus one, so after a delete a new label overwrites another.",
  // PATCH and PUT
  patchResetsPriority: "PATCH task without priority resets it to normal.",
  patchIgnoresFalsy: "PATCH project ignores starred: false and an empty description.",
  patchIgnoresNull: "PATCH task ignores null, so dueDate and estimate cannot be cleared.",
  patchConflictsWithSelf: "PATCH project with its own unchanged key is a 409.",
  putMerges: "PUT label keeps the old description when none is sent.",
  patchHitsSiblings: "PATCH task with a priority sets it on every task of the project.",
  // Deletes
  deletedTaskReadable: "A deleted task is gone from the list, but GET still gives it.",
  deletedCommentListed: "Deleted comments stay in the list.",
  deletedProjectChildren: "Tasks of a deleted project can still be listed and read.",
  deleteLabelByName: "DELETE label also removes labels of that name in the user's other projects.",
  // Paging
  cursorInclusive: "Each page of projects starts with the last item of the page before.",
  pageSkipsOne: "Task pages after the first start one row late.",
  totalIsPageLength: "The comments' total is the length of the page.",
  filterAfterPaging: "The tasks' status filter is applied after the page is cut.",
  // Uniqueness and races
  projectKeyRace: "Two simultaneous POST /projects with one key both succeed.",
  taskNumberRace: "Simultaneous POST task give tasks the same number.",
  patchLostUpdate:
    "Simultaneous PATCH task of different fields write whole rows, and one change is lost.",
  patchSkipsUnique: "PATCH project may take a key that another project has.",
  // Refused writes that change something
  conflictStillRenames: "PATCH project refused for a taken key has saved the other fields.",
  refusedTaskStays: "POST task refused for an unknown label has created the task.",
  // Other people's data, and wrong parents
  readForeignProject: "GET project gives another user's project.",
  searchLeaks: "GET /projects with ?q lists every user's matches.",
  editForeignComment: "PUT comment does not check who owns the project.",
  deleteForeignTask: "DELETE task does not check who owns the project.",
  labelWrongProject: "PUT label finds the label by id alone, through any project of the caller's.",
  commentsWrongProject: "GET comments does not check that the task is in the project of the path.",
};

// ---------------------------------------------------------------- the store

const roundTrip = () => new Promise((resolve) => setTimeout(resolve, 1));
const now = () => new Date().toISOString();
const matches = (where) => (row) =>
  Object.entries(where).every(([key, value]) => row[key] === value);

class Table {
  rows = new Map();
  lastSeq = 0;

  async all(where = {}) {
    await roundTrip();
    return structuredClone([...this.rows.values()].filter(matches(where)));
  }
  async one(where) {
    await roundTrip();
    return structuredClone([...this.rows.values()].find(matches(where)));
  }
  async insert(values) {
    await roundTrip();
    const seq = ++this.lastSeq;
    const time = now();
    const row = {
      id: seq,
      seq,
      createdAt: time,
      updatedAt: time,
      deletedAt: null,
      ...structuredClone(values),
    };
    this.rows.set(row.id, row);
    return structuredClone(row);
  }
  /** `change` is an object, or a function of the current row that is applied atomically. */
  async update(id, change) {
    await roundTrip();
    const row = this.rows.get(id);
    if (row)
      Object.assign(row, structuredClone(typeof change === "function" ? change(row) : change));
    return structuredClone(row);
  }
  async remove(id) {
    await roundTrip();
    this.rows.delete(id);
  }
}

function makeLocks() {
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

// ---------------------------------------------------------------- schemas

const text = (max) => string().min(1).max(max).pattern(/\S/);
const stamps = { createdAt: isoDateTime(), updatedAt: isoDateTime() };
const PRIORITIES = ["low", "normal", "high", "urgent"];
const STATUSES = ["todo", "doing", "done"];

const projectInput = obj({
  name: text(80).description("Trimmed."),
  key: string()
    .pattern(/^[A-Za-z][A-Za-z0-9]{1,9}$/)
    .description("Upper-cased. Unique among your projects."),
  description: string().max(1000).default(""),
  starred: boolean().default(false),
});
const projectOut = obj({
  id: uuid(),
  ownerId: int(),
  name: string(),
  key: string(),
  initials: string(),
  description: string(),
  starred: boolean(),
  archived: boolean(),
  archivedAt: isoDateTime().nullable(),
  taskCount: int(),
  progress: float(),
  views: int(),
  version: int(),
  ...stamps,
});

const labelInput = obj({
  name: text(30).description("Trimmed and lower-cased. Unique in the project."),
  color: string()
    .pattern(/^#[0-9a-fA-F]{6}$/)
    .default("#888888"),
  description: string().max(200).optional(),
});
const labelOut = obj({
  id: int(),
  projectId: uuid(),
  name: string(),
  color: string(),
  description: string().nullable(),
  ...stamps,
});

const taskInput = obj({
  title: text(200),
  notes: string().max(5000).default(""),
  status: enumOf(STATUSES).default("todo"),
  priority: enumOf(PRIORITIES).default("normal"),
  dueDate: isoDate().nullable().optional(),
  estimate: float()
    .min(0)
    .max(1000)
    .nullable()
    .optional()
    .description("Hours, rounded to a quarter."),
  labelIds: array(int().min(1)).max(10).default([]).description("A set: sorted, without repeats."),
});
const taskOut = obj({
  id: int(),
  projectId: uuid(),
  number: int().description("Unique in the project."),
  title: string(),
  notes: string(),
  status: enumOf(STATUSES),
  priority: enumOf(PRIORITIES),
  dueDate: isoDate().nullable(),
  estimate: float().nullable(),
  labelIds: array(int()),
  labelNames: array(string()),
  overdue: boolean(),
  commentCount: int(),
  completedAt: isoDateTime().nullable(),
  version: int(),
  ...stamps,
});

const commentInput = obj({ text: text(2000) });
const commentOut = obj({
  id: string(),
  taskId: int(),
  authorId: int(),
  text: string(),
  edited: boolean(),
  ...stamps,
});

const inProject = obj({ projectId: uuid() });
const atLabel = inProject.extend({ labelId: int().min(1) });
const atTask = inProject.extend({ taskId: int().min(1) });
const atComment = atTask.extend({ commentId: string().min(1).max(40) });
const deleted = obj({ deleted: boolean() });

const problem = (status, message) => ({
  schema: httpErrorSchema(status, message),
  raise() {
    throw new HttpError(status, message);
  },
});
const NO_PROJECT = problem(404, "Project not found");
const NO_LABEL = problem(404, "Label not found");
const NO_TASK = problem(404, "Task not found");
const NO_COMMENT = problem(404, "Comment not found");
const BAD_CURSOR = problem(400, "Invalid cursor");
const KEY_TAKEN = problem(409, "Key is taken");
const NAME_TAKEN = problem(409, "Label exists");
const ARCHIVED = problem(409, "Project is archived");
const ALREADY_DONE = problem(409, "Task is already done");
const UNKNOWN_LABEL = problem(422, "Unknown label");
const answers = (success, ...problems) => [success, ...problems.map((p) => p.schema)];

const sent = (values) =>
  Object.fromEntries(Object.entries(values).filter(([, v]) => v !== undefined));
const revise = (changes) => (row) => ({ ...changes, version: row.version + 1, updatedAt: now() });
const quarters = (hours) => (typeof hours === "number" ? Math.round(hours * 4) / 4 : hours);
const asSet = (ids) => ids && [...new Set(ids)].sort((a, b) => a - b);

// ---------------------------------------------------------------- the app

async function makeApp(bugName) {
  if (bugName !== undefined && !Object.hasOwn(BUGS, bugName))
    throw new Error(`No such bug: ${bugName}`);
  const bug = (name) => name === bugName;

  const db = {
    users: new Table(),
    projects: new Table(),
    labels: new Table(),
    tasks: new Table(),
    comments: new Table(),
  };
  const as = {};
  for (const name of ["ada", "bob"]) {
    const token = `pm_${name}_${randomUUID().replaceAll("-", "")}`;
    await db.users.insert({ name, email: `${name}@example.com`, token });
    as[name] = { authorization: `Bearer ${token}` };
  }

  const prepare = createPrepare({
    strictAccess: true,
    hasAccess: bearerAuth((token) => db.users.one({ token })),
    logError() {},
  });
  const app = express();
  const withLock = makeLocks();
  const projectCache = new Map();

  /** A user's writes take turns, as they would in serializable transactions. */
  function route(method, path, { locked = method !== "get", ...declaration }, handler) {
    app[method](
      path,
      prepare(declaration, (req, _res, me) =>
        locked ? withLock(me.id, () => handler(req, me)) : handler(req, me),
      ),
    );
  }

  async function findProject(me, projectId, { anyOwner, evenDeleted } = {}) {
    const where = { id: projectId.toLowerCase() };
    if (!anyOwner) where.ownerId = me.id;
    if (!evenDeleted) where.deletedAt = null;
    return (await db.projects.one(where)) ?? NO_PROJECT.raise();
  }
  async function openProject(me, projectId, options) {
    const project = await findProject(me, projectId, options);
    return project.archivedAt ? ARCHIVED.raise() : project;
  }
  async function findTask(project, id, { anyProject, evenDeleted } = {}) {
    const where = { id };
    if (!anyProject) where.projectId = project.id;
    if (!evenDeleted) where.deletedAt = null;
    return (await db.tasks.one(where)) ?? NO_TASK.raise();
  }
  const findComment = async (task, id) =>
    (await db.comments.one({ id, taskId: task.id, deletedAt: null })) ?? NO_COMMENT.raise();

  async function checkLabels(project, ids = []) {
    const known = await db.labels.all({ projectId: project.id });
    if (!ids.every((id) => known.some((label) => label.id === id))) UNKNOWN_LABEL.raise();
  }

  const initialsOf = (name, gap = /\s+/) =>
    name
      .split(gap)
      .map((word) => [...word][0].toUpperCase())
      .slice(0, 2)
      .join("");

  async function showProject(project) {
    const ever = await db.tasks.all({ projectId: project.id });
    const live = ever.filter((task) => !task.deletedAt);
    const done = live.filter((task) => task.status === "done").length;
    const empty = (bug("progressNaN") ? ever : live).length === 0;
    return {
      ...project,
      archived: project.archivedAt !== null,
      taskCount: live.length,
      progress: empty ? 0 : Math.round((done / live.length) * 100) / 100,
    };
  }

  async function showTask(task) {
    const [known, comments] = await Promise.all([
      db.labels.all({ projectId: task.projectId }),
      db.comments.all({ taskId: task.id, deletedAt: null }),
    ]);
    let labels = task.labelIds.map((id) => known.find((label) => label.id === id));
    if (!bug("danglingLabel")) labels = labels.filter(Boolean);
    return {
      ...task,
      labelIds: labels.map((label) => label.id),
      labelNames: labels.map((label) => label.name),
      commentCount: comments.length,
      overdue: task.status !== "done" && task.dueDate !== null && task.dueDate < now().slice(0, 10),
    };
  }

  // ---- The caller

  route(
    "get",
    "/me",
    {
      title: "Who am I",
      returns: [
        obj({
          id: int(),
          name: string(),
          email: string(),
          projectCount: int(),
          serverTime: isoDateTime(),
        }),
      ],
    },
    async (_req, me) => ({
      ...me,
      projectCount: (await db.projects.all({ ownerId: me.id, deletedAt: null })).length,
      serverTime: now(),
    }),
  );

  // ---- Projects

  route(
    "post",
    "/projects",
    {
      title: "Create a project",
      locked: !bug("projectKeyRace"),
      receives: { body: projectInput },
      returns: answers(httpCodeSchema(201, projectOut), KEY_TAKEN),
    },
    async ({ body }, me) => {
      const key = body.key.toUpperCase();
      const name = body.name.trim();
      if (await db.projects.one({ ownerId: me.id, key, deletedAt: null })) KEY_TAKEN.raise();
      const project = await db.projects.insert({
        id: randomUUID(),
        ownerId: me.id,
        name,
        key,
        starred: body.starred,
        initials: bug("initialsDoubleSpace") ? initialsOf(name, " ") : initialsOf(name),
        description: bug("descriptionTruncated")
          ? body.description.slice(0, 100)
          : body.description,
        archivedAt: null,
        views: 0,
        version: 1,
      });
      return new HttpCode(201, await showProject({ ...project, description: body.description }));
    },
  );

  route(
    "get",
    "/projects",
    {
      title: "List projects",
      description: "Newest first. Archived projects are left out, unless `archived` is true.",
      receives: {
        query: pageQuery({ defaultLimit: 20, maxLimit: 100 }).extend({
          q: string().max(80).optional(),
          archived: boolean().default(false),
        }),
      },
      returns: answers(paged(projectOut), BAD_CURSOR),
    },
    async ({ query }, me) => {
      const scope = bug("searchLeaks") && query.q ? {} : { ownerId: me.id };
      const ever = await db.projects.all(scope);
      let rows = ever
        .filter((p) => !p.deletedAt && (p.archivedAt !== null) === query.archived)
        .reverse();
      if (query.q && bug("searchRegex")) {
        const pattern = new RegExp(query.q, "i");
        rows = rows.filter((p) => pattern.test(p.name));
      } else if (query.q) {
        rows = rows.filter((p) => p.name.toLowerCase().includes(query.q.toLowerCase()));
      }
      const total = rows.length;
      if (query.cursor) {
        const id = Buffer.from(query.cursor, "base64url").toString();
        let last = ever.find((p) => p.id === id) ?? BAD_CURSOR.raise();
        if (bug("cursorRowGone")) last = ever.find((p) => p.id === id && !p.deletedAt);
        const { seq } = last;
        rows = rows.filter((p) => (bug("cursorInclusive") ? p.seq <= seq : p.seq < seq));
      }
      const page = rows.slice(0, query.limit);
      return {
        data: await Promise.all(page.map(showProject)),
        total,
        next:
          rows.length > page.length ? Buffer.from(page.at(-1).id).toString("base64url") : undefined,
      };
    },
  );

  route(
    "get",
    "/projects/:projectId",
    {
      title: "Read a project",
      description: "Counts as a view.",
      receives: { params: inProject },
      returns: answers(projectOut, NO_PROJECT),
    },
    async ({ params }, me) => {
      const { id } = await findProject(me, params.projectId, {
        anyOwner: bug("readForeignProject"),
      });
      const project = await db.projects.update(id, (row) => ({ views: row.views + 1 }));
      if (!bug("staleProjectCache")) return showProject(project);
      if (!projectCache.has(id)) projectCache.set(id, project);
      return showProject({ ...projectCache.get(id), views: project.views });
    },
  );

  route(
    "patch",
    "/projects/:projectId",
    {
      title: "Change a project",
      receives: { params: inProject, body: projectInput.partial() },
      returns: answers(projectOut, NO_PROJECT, KEY_TAKEN, ARCHIVED),
    },
    async ({ params, body }, me) => {
      const project = await openProject(me, params.projectId);
      const changes = sent({ ...body, name: body.name?.trim(), key: body.key?.toUpperCase() });
      if (changes.name) changes.initials = initialsOf(changes.name);
      if (bug("patchIgnoresFalsy")) for (const field in changes) changes[field] ||= project[field];
      const { key, ...others } = changes;
      if (bug("conflictStillRenames")) await db.projects.update(project.id, others);
      if (key && !bug("patchSkipsUnique")) {
        const holder = await db.projects.one({ ownerId: me.id, key, deletedAt: null });
        if (holder && (holder.id !== project.id || bug("patchConflictsWithSelf")))
          KEY_TAKEN.raise();
      }
      return showProject(await db.projects.update(project.id, revise(changes)));
    },
  );

  route(
    "delete",
    "/projects/:projectId",
    {
      title: "Delete a project",
      description: "Its key becomes free again.",
      receives: { params: inProject },
      returns: answers(deleted, NO_PROJECT),
    },
    async ({ params }, me) => {
      const project = await findProject(me, params.projectId);
      await db.projects.update(project.id, { deletedAt: now() });
      return { deleted: true };
    },
  );

  for (const [action, archive] of [
    ["archive", true],
    ["unarchive", false],
  ]) {
    route(
      "post",
      `/projects/:projectId/${action}`,
      {
        title: archive ? "Archive a project" : "Bring a project back",
        description:
          "An archived project is read-only, but may be deleted. Repeating the action changes nothing.",
        receives: { params: inProject },
        returns: answers(projectOut, NO_PROJECT),
      },
      async ({ params }, me) => {
        const project = await findProject(me, params.projectId);
        if ((project.archivedAt !== null) === archive) return showProject(project);
        const saved = await db.projects.update(
          project.id,
          revise({ archivedAt: archive ? now() : null }),
        );
        projectCache.delete(project.id);
        return showProject(saved);
      },
    );
  }

  // ---- Labels

  const labelValues = (body) => ({
    name: body.name.trim().toLowerCase(),
    color: body.color.toLowerCase(),
    description: body.description ?? null,
  });

  route(
    "post",
    "/projects/:projectId/labels",
    {
      title: "Create a label",
      receives: { params: inProject, body: labelInput },
      returns: answers(httpCodeSchema(201, labelOut), NO_PROJECT, NAME_TAKEN, ARCHIVED),
    },
    async ({ params, body }, me) => {
      const project = await openProject(me, params.projectId);
      const values = { ...labelValues(body), projectId: project.id, ownerId: me.id };
      if (await db.labels.one({ projectId: project.id, name: values.name })) NAME_TAKEN.raise();
      if (bug("labelIdReused")) values.id = (await db.labels.all()).length + 1;
      return new HttpCode(201, await db.labels.insert(values));
    },
  );

  route(
    "get",
    "/projects/:projectId/labels",
    {
      title: "List labels, by name",
      receives: { params: inProject },
      returns: answers(array(labelOut), NO_PROJECT),
    },
    async ({ params }, me) => {
      const project = await findProject(me, params.projectId);
      return (await db.labels.all({ projectId: project.id })).sort((a, b) =>
        a.name.localeCompare(b.name),
      );
    },
  );

  route(
    "put",
    "/projects/:projectId/labels/:labelId",
    {
      title: "Replace a label",
      receives: { params: atLabel, body: labelInput },
      returns: answers(labelOut, NO_PROJECT, NO_LABEL, NAME_TAKEN, ARCHIVED),
    },
    async ({ params, body }, me) => {
      const project = await openProject(me, params.projectId);
      const scope = bug("labelWrongProject") ? {} : { projectId: project.id };
      const label = (await db.labels.one({ id: params.labelId, ...scope })) ?? NO_LABEL.raise();
      const values = labelValues(body);
      if (bug("putMerges")) values.description ??= label.description;
      const holder = await db.labels.one({ projectId: label.projectId, name: values.name });
      if (holder && holder.id !== label.id) {
        if (bug("renameUniqueCrash"))
          throw new Error('duplicate key value violates "labels_project_name"');
        NAME_TAKEN.raise();
      }
      return db.labels.update(label.id, { ...values, updatedAt: now() });
    },
  );

  route(
    "delete",
    "/projects/:projectId/labels/:labelId",
    {
      title: "Delete a label",
      description: "Tasks that have the label lose it.",
      receives: { params: atLabel },
      returns: answers(deleted, NO_PROJECT, NO_LABEL, ARCHIVED),
    },
    async ({ params }, me) => {
      const project = await openProject(me, params.projectId);
      const label =
        (await db.labels.one({ id: params.labelId, projectId: project.id })) ?? NO_LABEL.raise();
      if (!bug("danglingLabel")) {
        const tagged = (await db.tasks.all({ projectId: project.id })).filter((t) =>
          t.labelIds.includes(label.id),
        );
        await Promise.all(
          tagged.map((t) =>
            db.tasks.update(t.id, { labelIds: t.labelIds.filter((id) => id !== label.id) }),
          ),
        );
      }
      const doomed = bug("deleteLabelByName")
        ? await db.labels.all({ ownerId: me.id, name: label.name })
        : [label];
      await Promise.all(doomed.map(({ id }) => db.labels.remove(id)));
      return { deleted: true };
    },
  );

  // ---- Tasks

  const TASKS = "/projects/:projectId/tasks";

  route(
    "post",
    TASKS,
    {
      title: "Create a task",
      locked: !bug("taskNumberRace"),
      receives: { params: inProject, body: taskInput },
      returns: answers(httpCodeSchema(201, taskOut), NO_PROJECT, ARCHIVED, UNKNOWN_LABEL),
    },
    async ({ params, body }, me) => {
      const project = await openProject(me, params.projectId);
      if (!bug("refusedTaskStays")) await checkLabels(project, body.labelIds);
      const dueDate = body.dueDate ?? null;
      const number = (await db.tasks.all({ projectId: project.id })).length + 1; // Deleted ones count.
      const task = await db.tasks.insert({
        ...body,
        projectId: project.id,
        number,
        version: 1,
        title: body.title.trim(),
        dueDate: bug("createDropsDueDate") ? null : dueDate,
        estimate: quarters(body.estimate ?? null),
        labelIds: asSet(body.labelIds),
        completedAt: body.status === "done" ? now() : null,
      });
      if (bug("refusedTaskStays")) await checkLabels(project, body.labelIds);
      return new HttpCode(201, await showTask({ ...task, dueDate }));
    },
  );

  const ORDERS = {
    number: () => 0,
    priority: (a, b) => PRIORITIES.indexOf(b.priority) - PRIORITIES.indexOf(a.priority),
    dueDate: bug("sortNullDueDate")
      ? (a, b) => a.dueDate.localeCompare(b.dueDate.toString())
      : (a, b) => (a.dueDate ?? "z").localeCompare(b.dueDate ?? "z"),
  };

  route(
    "get",
    TASKS,
    {
      title: "List tasks",
      receives: {
        params: inProject,
        query: obj({
          page: int().min(1).default(1),
          perPage: int().min(1).default(10).description("More than 25 counts as 25."),
          status: enumOf(STATUSES).optional(),
          sort: enumOf(Object.keys(ORDERS)).default("number"),
        }),
      },
      returns: answers(
        obj({ items: array(taskOut), page: int(), perPage: int(), total: int() }),
        NO_PROJECT,
      ),
    },
    async ({ params, query }, me) => {
      const project = await findProject(me, params.projectId, {
        evenDeleted: bug("deletedProjectChildren"),
      });
      const rows = await db.tasks.all({ projectId: project.id, deletedAt: null });
      rows.sort((a, b) => ORDERS[query.sort](a, b) || a.number - b.number);
      const wanted = (task) => !query.status || task.status === query.status;
      const perPage = Math.min(query.perPage, 25);
      const start = (query.page - 1) * perPage + (bug("pageSkipsOne") && query.page > 1 ? 1 : 0);
      const page = bug("filterAfterPaging")
        ? rows.slice(start, start + perPage).filter(wanted)
        : rows.filter(wanted).slice(start, start + perPage);
      const items = await Promise.all(page.map(showTask));
      return { items, page: query.page, perPage, total: rows.filter(wanted).length };
    },
  );

  route(
    "get",
    `${TASKS}/:taskId`,
    {
      title: "Read a task",
      receives: { params: atTask },
      returns: answers(taskOut, NO_PROJECT, NO_TASK),
    },
    async ({ params }, me) => {
      const project = await findProject(me, params.projectId, {
        evenDeleted: bug("deletedProjectChildren"),
      });
      return showTask(
        await findTask(project, params.taskId, { evenDeleted: bug("deletedTaskReadable") }),
      );
    },
  );

  route(
    "patch",
    `${TASKS}/:taskId`,
    {
      title: "Change a task",
      description: "Null clears dueDate or estimate.",
      locked: !bug("patchLostUpdate"),
      receives: { params: atTask, body: taskInput.partial() },
      returns: answers(taskOut, NO_PROJECT, NO_TASK, ARCHIVED, UNKNOWN_LABEL),
    },
    async ({ params, body }, me) => {
      const project = await openProject(me, params.projectId);
      const task = await findTask(project, params.taskId);
      await checkLabels(project, body.labelIds);
      let changes = sent({
        ...body,
        title: body.title?.trim(),
        estimate: quarters(body.estimate),
        labelIds: asSet(body.labelIds),
      });
      if (body.status)
        changes.completedAt = body.status === "done" ? (task.completedAt ?? now()) : null;
      if (bug("patchResetsPriority")) changes.priority ??= "normal";
      if (bug("patchIgnoresNull"))
        for (const field of ["dueDate", "estimate"]) changes[field] ??= task[field];
      if (bug("patchLostUpdate")) changes = { ...task, ...changes };
      if (bug("patchHitsSiblings") && body.priority) {
        const all = await db.tasks.all({ projectId: project.id });
        await Promise.all(all.map(({ id }) => db.tasks.update(id, { priority: body.priority })));
      }
      return showTask(await db.tasks.update(task.id, revise(changes)));
    },
  );

  route(
    "delete",
    `${TASKS}/:taskId`,
    {
      title: "Delete a task",
      receives: { params: atTask },
      returns: answers(deleted, NO_PROJECT, NO_TASK, ARCHIVED),
    },
    async ({ params }, me) => {
      const project = await openProject(me, params.projectId, {
        anyOwner: bug("deleteForeignTask"),
      });
      const task = await findTask(project, params.taskId);
      await db.tasks.update(task.id, { deletedAt: now() });
      return { deleted: true };
    },
  );

  route(
    "post",
    `${TASKS}/:taskId/complete`,
    {
      title: "Complete a task",
      receives: { params: atTask },
      returns: answers(taskOut, NO_PROJECT, NO_TASK, ARCHIVED, ALREADY_DONE),
    },
    async ({ params }, me) => {
      const task = await findTask(await openProject(me, params.projectId), params.taskId);
      if (task.status === "done") ALREADY_DONE.raise();
      const status = bug("completeNotSaved") ? task.status : "done";
      const saved = await db.tasks.update(task.id, revise({ status, completedAt: now() }));
      return showTask({ ...saved, status: "done" });
    },
  );

  // ---- Comments

  const COMMENTS = `${TASKS}/:taskId/comments`;
  const fitColumn = (value) => {
    if (bug("commentColumnTooShort") && [...value].length > 255)
      throw new Error("too long for varchar(255)");
    return value;
  };

  route(
    "post",
    COMMENTS,
    {
      title: "Add a comment",
      receives: { params: atTask, body: commentInput },
      returns: answers(httpCodeSchema(201, commentOut), NO_PROJECT, NO_TASK, ARCHIVED),
    },
    async ({ params, body }, me) => {
      const task = await findTask(await openProject(me, params.projectId), params.taskId);
      const comment = await db.comments.insert({
        id: `cmt_${randomUUID().replaceAll("-", "")}`,
        taskId: task.id,
        authorId: me.id,
        text: fitColumn(body.text.trim()),
        edited: false,
      });
      await db.tasks.update(task.id, { updatedAt: now() }); // A comment is activity on its task.
      return new HttpCode(201, comment);
    },
  );

  route(
    "get",
    COMMENTS,
    {
      title: "List comments, oldest first",
      receives: {
        params: atTask,
        query: obj({
          offset: int().min(0).default(0),
          limit: int().min(1).default(20).description("More than 50 counts as 50."),
        }),
      },
      returns: answers(
        obj({ comments: array(commentOut), total: int(), hasMore: boolean() }),
        NO_PROJECT,
        NO_TASK,
      ),
    },
    async ({ params, query }, me) => {
      const project = await findProject(me, params.projectId);
      const task = await findTask(project, params.taskId, {
        anyProject: bug("commentsWrongProject"),
      });
      const rows = await db.comments.all({
        taskId: task.id,
        ...(bug("deletedCommentListed") ? {} : { deletedAt: null }),
      });
      const end = query.offset + Math.min(query.limit, 50);
      const comments = rows.slice(query.offset, end);
      return {
        comments,
        total: (bug("totalIsPageLength") ? comments : rows).length,
        hasMore: end < rows.length,
      };
    },
  );

  route(
    "put",
    `${COMMENTS}/:commentId`,
    {
      title: "Replace a comment",
      receives: { params: atComment, body: commentInput },
      returns: answers(commentOut, NO_PROJECT, NO_TASK, NO_COMMENT, ARCHIVED),
    },
    async ({ params, body }, me) => {
      const project = await openProject(me, params.projectId, {
        anyOwner: bug("editForeignComment"),
      });
      const comment = await findComment(await findTask(project, params.taskId), params.commentId);
      const changes = { text: fitColumn(body.text.trim()), edited: true, updatedAt: now() };
      if (changes.text === comment.text) return comment;
      return bug("commentEditNotSaved")
        ? { ...comment, ...changes }
        : db.comments.update(comment.id, changes);
    },
  );

  route(
    "delete",
    `${COMMENTS}/:commentId`,
    {
      title: "Delete a comment",
      description: "Deleting it again succeeds too.",
      receives: { params: atComment },
      returns: answers(deleted, NO_PROJECT, NO_TASK, NO_COMMENT, ARCHIVED),
    },
    async ({ params }, me) => {
      const task = await findTask(await openProject(me, params.projectId), params.taskId);
      const comment =
        (await db.comments.one({ id: params.commentId, taskId: task.id })) ?? NO_COMMENT.raise();
      if (!comment.deletedAt) await db.comments.update(comment.id, { deletedAt: now() });
      return { deleted: true };
    },
  );

  app.use(notFound(app));
  app.use(errorHandler({ logError() {} }));
  return { app, as };
}

module.exports = { BUGS, makeApp };
