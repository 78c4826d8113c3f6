// Calls are named by their path from an import or a global, such as `pg.Pool.query`.
import { THROW } from "../outline/throwing-stub.ts";
import type { Effect } from "../result.ts";
import { effectOfPackage } from "./known-packages.ts";

const STORAGE = /^(indexedDB|caches|localStorage|sessionStorage)\.|^document\.cookie\b/;
const STORAGE_HOOK = /(^|[.-])use-?((Local|Session)-?Storage[\w-]*|Cookies?)$/i;
const PAGE =
  /^(document|location|navigator|window)\.|^history\.(?!parsePath|create(Location|Path|Memory))|^Notification\.(permission|requestPermission)/;

/** Node's modules, the globals and mixed packages: only these members have the effect. */
const MEMBERS: [RegExp, Effect][] = [
  [/^fs\.(?!constants|Stats|Dirent)/, "filesystem"],
  [
    /^sqlite\.DatabaseSync|^parse\.(node\.)?(Query|Object)\.(.+\.)?(find\w*|first|count|each|save\w*|destroy\w*|fetch\w*)$|^parse\.(node\.)?(Query(\.get)?|Object(\.extend)?)$/,
    "database",
  ],
  [/\.(getSignedUrl|createPresignedPost|isWithinExpirationDate)$/, "clock"],
  [/^(puppeteer|playwright)[\w-]*\.(\w+\.)?launch$/, "process"],
  [/^multer\.(single|array|fields|any)$/, "filesystem"],
  [/^form-data\.submit$/, "network"],
  [/^csrf\.(secret|create)/, "random"],
  [STORAGE, "database"],
  [/^(https?|http2|net|tls|dgram)\.(request|get|connect|Socket|create(?!SecureC))/, "network"],
  [/^swr(\.(infinite|immutable|mutate))?$|^react-native\.Linking\.openURL/, "network"],
  [/^dns\.|^(fetch|WebSocket|EventSource|XMLHttpRequest)\b|^navigator\.sendBeacon/, "network"],
  [/^(\$|jQuery|jquery)\.(ajax|get|post|getJSON|getScript)$/, "network"],
  [/^@apollo\/client\.ApolloClient|^next-auth\.(signIn|signOut)$/, "network"],
  [/^next-auth(\.next)?\.(auth|(unstable_)?getServerSession)$/, "database"],
  [/^next-auth\.jwt\.getToken$/, "environment"],
  [/^shelljs\.(?!exec|exit|echo|cmd)|^next-i18next\.serverSideTranslations/, "filesystem"],
  [/^(lodash\.uniqueId|passport\.(un)?use)$/, "shared-state"],
  [
    /^child_process\.|^cluster\.fork|^worker_threads\.Worker|^readline\..*createInterface/,
    "process",
  ],
  [/^process\.(exit|kill|abort|chdir|send|on|once|std(in|out|err)\.\w+)$/, "process"],
  [
    /^process\.(cwd|get[ug]id|(memory|cpu)Usage)$|^os\.(?!constants|EOL)|^next\.headers\.|^(dayjs|moment-timezone)\.tz\.guess$/,
    "environment",
  ],
  [/^(Date\.now|(perf_hooks\.)?performance\.now|process\.(hrtime|uptime))\b/, "clock"],
  [/^(timers\.(promises\.)?)?set(Timeout|Interval)$|^Temporal\.Now\./, "clock"],
  [/^AbortSignal\.timeout$|^rxjs\.(operators\.)?(delay|timer|interval|timeout|\w+Time)$/, "clock"],
  [
    /^luxon\.(DateTime\.now|.*\.(toRelative\w*|diffNow))$|^date-fns\.(is(Past|Future|This\w+)|\w+(ToNow\w*|Today|Yesterday|Tomorrow))$/,
    "clock",
  ],
  [/^(dayjs|moment(-timezone)?)\.(\w+\.)*(fromNow|toNow|calendar|isToday)$/, "clock"],
  [/^Math\.random$|^uuid(\.v[1467])*$|^lodash\.(random|sample|sampleSize|shuffle)$/, "random"],
  [/^crypto\.(webcrypto\.)?(subtle\.)?((pseudoR|r)andom|getRandomValues|generateKey)/, "random"],
  [/^sails\.(models|getDatastore|sendNativeQuery)\b/, "database"],
  [/^(bcrypt(js|-nodejs)?|argon2)\.hash(Sync)?$/, "random"],
  [/^@supabase\/.*\.(auth|storage|functions)\.(?!from$)/, "network"],
  [/^(dayjs|moment(-timezone)?)\.(locale|updateLocale|tz\.setDefault)$/, "shared-state"],
  [/^(otplib\.\w+|speakeasy\.totp|notp\.totp)\.(check|verify|generate)$/, "clock"],
  [
    /^electron\.(ipc\w+\.|shell\.|app\.(quit|exit|relaunch|whenReady|request\w+|setLogin\w+))/,
    "process",
  ],
  [/^electron\.app\.[gs]et\w+$/, "environment"],
  [/^electron\.(net|session|autoUpdater)\./, "network"],
  [
    /^electron\.(Browser\w+|dialog|Menu|Tray|Notification|clipboard|webContents|screen|globalShortcut)\b/,
    "dom",
  ],
  [/^(d3\.select(All)?|chart\.js\.(auto|Chart)|codemirror(\.fromTextArea)?)$/, "dom"],
  [/^(typed-)?redux-saga\.(effects\.)?delay$/, "clock"],
  [/^@reduxjs\/toolkit\.query\..*\.use\w+(Query|Mutation)$/, "network"],
  [/^sails\.sockets\./, "network"],
  [PAGE, "dom"],
  [/^URL\.(create|revoke)ObjectURL$|^react-dom\.(client\.)?(render|createRoot|hydrate\w*)$/, "dom"],
  [/^(\$|jQuery|alert|confirm|prompt|matchMedia|getComputedStyle|requestAnimationFrame)$/, "dom"],
  [/^((Resize|Intersection|Mutation)Observer|Image|Audio|Notification|FileReader)$/, "dom"],
];

/** Many packages offer these, and the name says enough. */
const TELLING_NAMES: [RegExp, Effect][] = [
  [STORAGE_HOOK, "database"],
  [/^backbone\.(.+\.)?(fetch|save|destroy|sync)$|\.(completions|embeddings)\.create$/, "network"],
  [/^backbone\.(history\.|(View|Router)\.extend\.(navigate|render)$)/, "dom"],
  [/(^|[.-])(use|ref)?(debounce|throttle)d?(Callback|Value|State|Fn)?$/i, "clock"],
  [
    /\.(use(Interval|Timeout)(Fn)?|timeAgo|timeNow|now|today|sleep|waitFor)$|^(s-ago|timeago)/,
    "clock",
  ],
  [
    /\.((generate|get|create)?[rR]andom[A-Z]\w*|genSalt\w*|generate(Secret|KeyPair|Id|Password)\w*)$|^random[\w-]*$/,
    "random",
  ],
  [/\.(copyToClipboard|writeText)$|^(is-electron|clipboard-)/, "dom"],
  [/\.((read|write|render|append|compile|parse)File(Sync)?|toFile)$/, "filesystem"],
  [
    /(^|\.)use-?(Media(-?Query)?|Breakpoint|ColorScheme|ReducedMotion|Window(Size|Scroll)|(CopyTo)?Clipboard|InView|Fullscreen|Hotkeys|Key(Press)?|Measure|(Element|Viewport)Size|(Resize|Intersection)-?Observer|EventListener|(On)?Click(Outside|Away)|(Document)?Title|Network(State)?|Online)$/i,
    "dom",
  ],
];

/** A hook that asks a server, and the functions in its result that ask again. */
const FETCHING_HOOK =
  /^swr(\.\w+)?$|^@trpc\/.*\.use\w*(Query|Queries|Mutation|Subscription)$|^(ai\.react|@ai-sdk\/react)\.use\w+$/;
const FETCHES_AGAIN =
  /\.(mutate(Async)?|refetch|fetch(Next|Previous)Page|revalidate|trigger|sendMessage|regenerate)$/;

/** With no argument these ask the clock; with one they only convert it. */
const NOW_WHEN_EMPTY =
  /^(Date|dayjs(\.utc)?|moment(-timezone)?(\.utc)?|luxon\.DateTime\.(local|utc))$/;

const SETTING =
  /^(process\.(env|argv|platform|arch|versions?|pid|browser|(exec|resources)Path)|electron\.app\.(name|isPackaged)|electron-is-dev|cloudflare:workers\.env|import\.meta\.env|sails\.config|Meteor\.settings)\b/;

/** Parts of a driver that only describe or convert. */
const DESCRIBES = [
  /\.\w*(Error|Exception|Command|Schema|Types?|ObjectI[dD]|Agent)\b/,
  /\.(Op|sql|types|Headers|Request|Response|FormData|Model|escape\w*|format|is[A-Z]\w*|\w+Table)$/,
  /\.(model|define|subClass|createModel|literal|fn|col|toJSON|toObject|add(Hook|Scope)|belongsTo\w*|has(One|Many))$|\.interceptors\.|\.Model\.(raw|ref)$|^objection\.(raw|ref|val)$/,
  /^drizzle-orm\.(\w+-core\.|(?!.*drizzle)\w+$)|^kysely\.helpers\.|^@prisma\/client\.Prisma\./,
  /^typeorm\.(?!DataSource|BaseEntity)[A-Z]\w*$|^sequelize(\.Sequelize)?\.([A-Z]+|where|cast)$/,
  /\.(set(Request|Default)?Headers?|setApiKey|setCredentials|serverTimestamp|array(Union|Remove)|CancelToken\.source|Model\.extend|FieldValue\.\w+|Timestamp(\.from\w+)?|fn\.\w+|config(\.update)?|constructEvent|dispense|(get\w*|signature|generate\w*)Url|fromJSON|smoothStream)$|\.type\.\w+|^drizzle-orm\.sql\.|^ai\.(\w+Stream|\w*Stream\w*Response|tool|jsonSchema|zodSchema|stepCountIs|convertTo\w+)$|^firebase[\w-]*\.app$|^mongoose\.(set|plugin)$|^mongoose\.model\.schema\.|\.(sliding|fixed)Window$|^[^.]+\.utils?(\.|$)/,
  /^parse\.(node\.)?(Query|Object|ACL)\.|^(axios|ky|got)\.(create|extend)$|^next-auth\.react\.useSession$|^envalid\.(?!cleanEnv)|^convict\.add|^p?react\.\w*Component\.|^jquery\./,
  /^@trpc\/.*(Link|\.use(Utils|Context)|\.withTRPC|\.[gs]et\w*Data|Key)$|^better-auth\.(plugins|adapters|api|client\.plugins)\./,
];

/** Methods of strings, arrays and promises, which a client's plain properties have too. */
const ON_PLAIN_DATA =
  /\.(then|catch|finally|map|forEach|some|every|includes|indexOf|slice|split|trim|replace|toString|to\w+Case|startsWith|endsWith)$/;

const LISTENS = /\.(\$?on|once|off|(add|remove)\w*Listeners?)$/;

/** A call of one of these gives a client or a connection, where any other gives data. */
const GIVES_CLIENT =
  /^googleapis\.google\.\w+$|^[^.]+(\.js|\.io(-client)?)?(\.create|\.io)?$|\.(betterAuth|useUtils|createTRPC\w+|client|create\w*(Helpers|Client|Pool|Connection|Transport|Cluster|Server|Channel|Instance|Runner)|connect|open|get(Connection|\w*Repository|Pool|Manager|Firestore)|db|scope|unscoped|collection|doc|bucket|get(Container|Service|Image|Volume)|to|of|model|define|prepare|promise|\$?extends?|defaults|plugin|drizzle|knex|duplicate|multi|pipeline|producer|consumer|simpleGit|\$?on|once|use|with[A-Z]\w*|transaction|startSession)$/;

/** These add to a query, which runs when it is awaited. */
const BUILDS_QUERY =
  /\.((and|or)?[wW]here\w*|\w*[jJ]oin\w*|(add)?[oO]rderBy\w*|groupBy\w*|having\w*|limit|offset|skip|take|sort|returning|createQueryBuilder)$/;

const WRITES_RECORD =
  /\.(save|update|updateOne|destroy|remove|delete|deleteOne|reload|restore|increment|decrement|populate|exec(Async)?|execute\w*|toArray|commit|rollback|get(One|Many|Count|Raw)\w*|\$(query|get|set|add|remove|count|create|has)|\$relatedQuery)$/;

export function effectOfCall(path: string, argumentCount: number): Effect | undefined {
  // The most common calls of all need not go through every pattern.
  if (path.startsWith("Math.") && path !== "Math.random") return undefined;
  if (NOW_WHEN_EMPTY.test(path)) return argumentCount === 0 ? "clock" : undefined;
  if (/\.ObjectI[dD]$/.test(path) && argumentCount === 0) return "random";
  if (isSetting(path)) return "environment";
  if (PAGE.test(path)) return MEMBERS.find(([pattern]) => pattern.test(path))?.[1];
  if (isOnPlainData(path)) return undefined;
  if (LISTENS.test(path) && !/^(process\.|electron\.ipc)/.test(path)) return undefined;
  // With no delay it only waits for its turn.
  if (path === "setTimeout" && argumentCount < 2) return undefined;
  if (path.endsWith(".locale") && argumentCount === 0) return undefined;
  const member = MEMBERS.find(([pattern]) => pattern.test(path));
  if (member) return member[1];
  if (isDateLibrary(path)) return undefined;
  if (DESCRIBES.some((pattern) => pattern.test(path))) return undefined;
  return effectOfName(path) ?? effectOfPackage(path);
}

/** Whichever package it is from. */
export function effectOfName(path: string): Effect | undefined {
  return TELLING_NAMES.find(([pattern]) => pattern.test(path))?.[1];
}

export function isDateLibrary(path: string): boolean {
  return /^(dayjs|moment(-timezone)?|luxon)(\.|$)/.test(path);
}

/** A hook whose result has functions that reach outside again. */
export function givesReply(path: string): boolean {
  return FETCHING_HOOK.test(path) || STORAGE_HOOK.test(path) || /\.use\w*Clipboard$/.test(path);
}

/** Of calling a part of such a result. */
export function effectOfReply(path: string): Effect | undefined {
  if (FETCHES_AGAIN.test(path)) return "network";
  const hook = /^.*use[\w-]+(?=\.(\[…\]|copy|set\w*|remove\w*)$)/.exec(path)?.[0];
  return hook === undefined ? undefined : effectOfName(hook);
}

/** Of reading or setting it, with no call. */
export function effectOfProperty(path: string): Effect | undefined {
  if (path === THROW) return "throwing-stub";
  if (isSetting(path) || /^config(\.|$)/.test(path)) return "environment";
  if (STORAGE.test(path)) return "database";
  return PAGE.test(path) || path === "location" ? "dom" : undefined;
}

export function isStorage(path: string): boolean {
  return STORAGE.test(path);
}

export function isSetting(path: string): boolean {
  return SETTING.test(path);
}

export function isOnPlainData(path: string): boolean {
  return ON_PLAIN_DATA.test(path);
}

export function givesClient(path: string): boolean {
  return GIVES_CLIENT.test(path) && !/fetch$|^(axios|got|ky|request|needle)$/.test(path);
}

export function buildsQuery(path: string): boolean {
  return (
    BUILDS_QUERY.test(path) && !path.startsWith("@prisma") && effectOfPackage(path) === "database"
  );
}

export function writesRecord(path: string): boolean {
  return WRITES_RECORD.test(path);
}

export function isModel(path: string): boolean {
  return /\.(model|define|subClass|createModel|BaseEntity|Model(\.extend)?)$/.test(path);
}
