// The packages that the scan knows, by the name that code imports. `*` ends a prefix.
import type { Effect } from "../result.ts";

/** Drivers and clients: nearly every call into one of these has the effect. */
export const PACKAGES: Partial<Record<Effect, string>> = {
  database: `agenda arangojs @aws-sdk/client-dynamodb @aws-sdk/lib-dynamodb @azure/cosmos
    @azure/data-tables bee-queue better-auth better-sqlite3 bookshelf bull bullmq bun:sqlite
    cassandra-driver chromadb @clickhouse/client* connect-mongo connect-pg-simple connect-redis
    connect-session-* cookies-next couchbase cradle databank @databases/* dexie drizzle-orm/*
    duckdb dynamodb-toolbox dynamoose edgedb @elastic/elasticsearch elasticsearch
    @electric-sql/pglite electrodb etcd3 expo-secure-store expo-sqlite fauna faunadb
    firebase-admin/firestore firebase/database firebase/firestore gel @google-cloud/bigquery
    @google-cloud/datastore @google-cloud/firestore @google-cloud/spanner graphile-worker
    graphql-redis-subscriptions idb idb-keyval influx @influxdata/* ioredis iovalkey js-cookie
    jugglingdb keytar keyv @keyv/* knex kue kysely @lancedb/lancedb level libsql @libsql/client
    lmdb localforage lokijs lowdb lucia mariadb massive memcached memjs @mikro-orm/* mongodb
    mongodb-backup mongodb-restore mongoist mongojs mongolian mongoose mongoskin monk mssql mysql
    mysql2 nano nedb nedb-promises neo4j-driver @neondatabase/serverless node-resque
    node-sqlite3-wasm nookies objection @opensearch-project/* oracledb pg pg-boss pg-pool
    pg-promise @pinecone-database/pinecone @planetscale/database postgres pouchdb @prisma/client
    @qdrant/* react-cookie react-cookies @react-native-async-storage/async-storage
    react-native-keychain react-native-mmkv react-use-cookie realm redbean-node redis
    @redis/client redlock redux-localstorage rethinkdb rethinkdbdash rsmq rxdb @seald-io/nedb
    sequelize sequelize-typescript slonik snowflake-sdk sql.js sqlite @sqlite.org/sqlite-wasm
    sqlite3 store store2 @supabase/* surrealdb tedious thinky @typegoose/typegoose typeorm
    ueberdb2 umzug universal-cookie @upstash/ratelimit @upstash/redis @upstash/vector @valkey/*
    @vercel/edge-config @vercel/kv @vercel/postgres waterline weaviate-* y-indexeddb @zilliz/*`,
  network: `ably @actions/github ai @ai-sdk/react airtable akismet akismet-api @algolia/*
    algoliasearch ali-oss amqp-connection-manager amqplib @anthropic-ai/sdk apn apollo-boost
    apollo-client appwrite arctic @atproto/api auth0 auth0-js @auth0/* aws-amplify aws-sdk
    @aws-sdk/client-* @aws-sdk/lib-storage axios axios-rate-limit azure-storage @azure/* basic-ftp
    better-auth/client better-auth/react better-auth/vue bonjour* braintree chargebee
    @chronark/zod-bird @clerk/* cloudinary cohere-ai @connectrpc/connect contentful cross-fetch
    @deepgram/sdk detect-port discord-rpc discord.js dockerode dropbox electron-updater elevenlabs
    email-templates emailjs embedly engine.io-client eventsource expo-server-sdk express-recaptcha
    fetch-retry firebase firebase-admin follow-redirects ftp gaxios @getbrevo/* getstream
    @giphy/js-fetch-api @gitbeaker/* google-auth-library @google-cloud/* google-spreadsheet
    @google/genai @google/generative-ai googleapis @googleapis/* got grammy graphql-request
    groq-sdk @grpc/grpc-js @hocuspocus/provider http-proxy @hubspot/* @huggingface/inference imap
    imapflow inngest intercom-client irc irc-framework is-online isomorphic-fetch
    isomorphic-unfetch jira.js jsforce jsonp jwks-rsa kafkajs keycloak-js @keycloak/* knox
    @kubernetes/client-node ky ldapauth-fork ldapjs ldapts @lemonsqueezy/* @linear/sdk livekit-*
    loops @mailchimp/* mailersend mailgun-js mailgun.js make-fetch-happen @mapbox/mapbox-sdk
    matrix-js-sdk mediasoup-client meilisearch @mendable/firecrawl-js mercadopago messagebird
    @microsoft/fetch-event-source @microsoft/microsoft-graph-client @microsoft/signalr minio
    @mistralai/* @mollie/* mqtt multicast-dns nats needle next-auth/client next-auth/react
    node-appwrite node-fetch node-gcm node-geocoder node-mailjet node-rdkafka node-ssh
    node-telegram-bot-api node-xmpp-* nodemailer nordigen-node @notionhq/client @novu/*
    npm-registry-fetch oauth octokit @octokit/core @octokit/graphql @octokit/request @octokit/rest
    ofetch oidc-client oidc-client-ts ollama open-graph-scraper openai openapi-fetch openid-client
    @orpc/client package-json pacote @paddle/* parse paypal-rest-sdk @paypal/* phin ping pkgcloud
    plaid playwright playwright-core playwright-extra plivo pocketbase @polar-sh/sdk postmark
    public-ip pubnub puppeteer puppeteer-core puppeteer-extra pusher pusher-js qiniu razorpay
    react-plaid-link reconnecting-websocket redaxios replicate request request-promise* resend
    restler @sanity/client selenium-webdriver @sendgrid/* @shopify/shopify-api simperium
    simple-oauth2 @slack/bolt @slack/web-api @slack/webhook smtp-server soap socket.io
    socket.io-client sockjs-client socks sparkpost sqs-consumer ssh2 ssh2-sftp-client ssl-checker
    stream-chat stripe @stripe/stripe-js subscriptions-transport-ws superagent superagent-promise
    @tauri-apps/plugin-http tcp-ping telegraf @temporalio/client together-ai @trigger.dev/sdk
    @trpc/client @trpc/next @trpc/react-query tus-js-client twilio twit twitter twitter-api-v2
    typesense umi-request undici unfetch unfurl.js unirest @uploadthing/react uploadthing/server
    @upstash/qstash url-metadata urllib @urql/core @vercel/blob @vonage/* web-push webdav
    webfinger webtorrent whatwg-fetch @workos-inc/* wretch ws xhr xmlrpc y-websocket zeromq`,
  filesystem: `adm-zip check-disk-space chokidar conf configstore cosmiconfig cpy decompress del
    diskusage electron-store electron-window-state expo-file-system extract-zip fast-glob find-up
    findit formidable fs-extra fs-jetpack glob globby graceful-fs jsonfile klaw koa-send
    load-json-file make-dir maxmind mkdirp move-file mz/fs ncp node-stream-zip path-exists
    proper-lockfile react-native-fs read-chunk readdirp recursive-readdir rimraf serve-favicon
    session-file-store tar @tauri-apps/plugin-dialog @tauri-apps/plugin-fs
    @tauri-apps/plugin-store temp tempy tinyglobby tmp tmp-promise touch trash walk wrench
    write-file-atomic write-json-file yauzl`,
  process: `auto-launch child-process-promise @clack/prompts command-exists compute-cluster
    cross-spawn enquirer execa fluent-ffmpeg gm inquirer @inquirer/prompts isomorphic-git node-mpv
    node-pty open opn pidusage pm2 promisify-child-process prompt prompts python-shell shelljs
    simple-git sudo-prompt @tauri-apps/api @tauri-apps/plugin-shell tinyexec tree-kill which
    winreg youtube-dl* zx`,
  environment: `config convict dotenv dotenv-flow dotenv-safe env-schema env-var envalid
    expo-constants firebase-functions/params getmac is-docker nconf next-runtime-env next/config
    node-machine-id node-os-utils rc systeminformation @t3-oss/*`,
  clock: `bree chrono-node cron croner delay javascript-time-ago later node-cron node-schedule
    sleep-promise toad-scheduler`,
  random: `chance crypto-random-string cuid faker @faker-js/faker generate-password hat hyperid
    ksuid mockjs nanoid node-uuid @paralleldrive/cuid2 password-generator rand-token randomstring
    short-unique-id short-uuid shortid svg-captcha uid uid-safe uid2 ulid uniqid
    unique-names-generator uuidv4 uuidv7`,
  "shared-state": `memory-cache`,
  dom: `ace-builds bootbox bootstrap browser-fs-access canvas-confetti clipboard clipboard-copy
    component-dom copy-to-clipboard d3-selection detect-browser domify dropzone expo-clipboard
    file-saver hasher hls.js hotkeys-js html-to-image html2canvas html5-qrcode jquery
    js-file-download @juggle/resize-observer keymaster mapbox-gl medium-zoom mousetrap notifyjs
    nprogress plotly.js* @react-hook/resize-observer react-resize-detector react-scroll
    register-service-worker resize-observer-polyfill screenfull scroll-into-view-if-needed
    signature_pad @simplewebauthn/browser smooth-scroll-into-view-if-needed sortablejs split.js
    sweetalert sweetalert2 tinycon tinymce tippy.js video.js xterm @xterm/xterm`,
};

/** Packages of which known-calls.ts names the few members that reach outside. */
export const MIXED = `@apollo/client @aws-sdk/cloudfront-signer @aws-sdk/s3-presigned-post
  @aws-sdk/s3-request-presigner bcrypt-nodejs chart.js cloudflare:workers codemirror csrf d3
  electron-is-dev form-data history multer notp oslo otplib passport speakeasy
  date-fns dayjs drizzle-orm electron es-toolkit lodash lodash-es luxon moment
  moment-timezone nanostores next next-auth node-cache quick-lru react-native redux
  @reduxjs/toolkit rxjs tough-cookie @trpc/server underscore uuid valtio vue vuex xstate zustand`;

/** Packages that code waits for, though they only calculate, report or run the code's own functions. */
export const HARMLESS = `ajv argon2 async async-mutex async-sema bcrypt bcryptjs bluebird bottleneck bunyan
  class-transformer class-validator co debug docx elkjs eventproxy express express-validator fastify file-type
  @floating-ui/* formik i18next inversify iron-session joi jose jsonata jsonwebtoken jszip koa limiter
  loglevel lru-cache mailparser marked mermaid mixpanel* @nestjs/* next-i18next next-intl
  @node-rs/* nuqs openpgp @opentelemetry/* p-* pdf-lib pino posthog-* prettier prom-client
  q qrcode react react-dom react-email @react-email/* react-hook-form react-hot-toast
  react-i18next react-toastify redux-saga @segment/* @sentry/* shiki sonner step swr @tanstack/*
  tsyringe typed-redux-saga typedi valibot winston xml2js yup zod`;
