// Counts the planted bugs that checkApi finds. The apps are model-written, by authors who had not seen checkApi.
const { checkApi } = require("@prepkit/prep");

const APPS = ["projects", "rentals", "newsletters", "fleet", "clinic", "apiaries"];
/** The apps wait for timers as they would for a database, so several run at once. */
const WORKERS = 8;

async function findingsIn({ app, as, except = [] }) {
  const options = { as, stateful: true, isolation: { except }, timeout: 30_000 };
  return checkApi(app, options).then(
    () => [],
    (error) => error.findings ?? Promise.reject(error),
  );
}

async function score(name) {
  const { BUGS, makeApp } = require(`./${name}.cjs`);
  const [waiting, missed] = [Object.keys(BUGS), []];
  const work = async () => {
    for (let bug; (bug = waiting.shift());)
      if ((await findingsIn(await makeApp(bug))).length === 0) missed.push(bug);
  };
  const falseAlarms = await findingsIn(await makeApp());
  await Promise.all(Array.from({ length: WORKERS }, work));
  const total = Object.keys(BUGS).length;
  console.log(
    `${name}: ${total - missed.length} of ${total} found, ${falseAlarms.length} false alarms`,
  );
  for (const bug of missed) console.log(`  missed: ${BUGS[bug]}`);
}

(async () => {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : APPS) await score(name);
})();
