// The packages that the scan knows, by the name that code imports. `*` ends a prefix.
import type { Effect } from "../result.ts";

/** Drivers and clients: nearly every call into one of these has the effect. */
export const PACKAGES: Partial<Record<Effect, string>> = {
  database: `agenda arangojs @aws-sdk/client-dynamodb @aws-sdk/lib-dynamodb @azure/cosmos
    @azure/data-tables bee-queue better-auth better-sqlite3 bookshelf bull bullmq bun:sqlite
    cassandra-driver chromadb @clickhouse/client* connect-mongo connect-redis cookies-next
    couchbase @databases/* dexie drizzle-orm/* duckdb dynamodb-toolbox dynamoose edgedb
    @elastic/elasticsearch @electric-sql/pglite electrodb etcd3 expo-secure-store expo-sqlite
    fauna faunadb firebase-admin/firestore firebase/database firebase/firestore gel
    @google-cloud/bigquery @google-cloud/datastore @google-cloud/firestore @google-cloud/spanner
    graphile-worker idb idb-keyval influx @influxdata/* ioredis iovalkey js-cookie keytar keyv
    @keyv/* knex kue kysely @lancedb/lancedb level libsql @libsql/client lmdb localforage lokijs
    lowdb lucia mariadb massive memcached memjs @mikro-orm/* mongodb mongoist mongojs mongoose
    mongoskin monk mssql mysql mysql2 nano nedb nedb-promises neo4j-driver
    @neondatabase/serverless node-sqlite3-wasm nookies objection @opensearch-project/* oracledb pg
    pg-boss pg-pool pg-promise @pinecone-database/pinecone @planetscale/database postgres pouchdb
    @prisma/client @qdrant/* react-cookie react-cookies @react-native-async-storage/async-storage
    react-native-keychain react-native-mmkv react-use-cookie realm redbean-node redis
    @redis/client redlock rethinkdb rxdb @seald-io/nedb sequelize sequelize-typescript slonik
    snowflake-sdk sql.js sqlite sqlite3 store store2 @supabase/* surrealdb tedious
    @typegoose/typegoose typeorm ueberdb2 umzug universal-cookie @upstash/ratelimit @upstash/redis
    @upstash/vector @valkey/* @vercel/edge-config @vercel/kv @vercel/postgres waterline weaviate-*
    @zilliz/*`,
  network: `ably @actions/github ai @ai-sdk/react airtable algoliasearch ali-oss amqp-connection-manager
    amqplib @anthropic-ai/sdk apn apollo-boost apollo-client appwrite arctic @atproto/api auth0
    @auth0/* aws-amplify aws-sdk @aws-sdk/client-* @aws-sdk/lib-storage axios axios-rate-limit
    @azure/* basic-ftp better-auth/client better-auth/react better-auth/vue braintree chargebee
    @chronark/zod-bird @clerk/* cloudinary cohere-ai @connectrpc/connect contentful cross-fetch @deepgram/sdk
    discord.js dockerode dropbox elevenlabs email-templates emailjs engine.io-client eventsource
    expo-server-sdk fetch-retry firebase firebase-admin follow-redirects ftp gaxios @getbrevo/*
    @gitbeaker/* google-auth-library @google-cloud/* google-spreadsheet @google/genai
    @google/generative-ai googleapis @googleapis/* got grammy graphql-request groq-sdk
    @grpc/grpc-js @hubspot/* @huggingface/inference imap imapflow inngest intercom-client
    is-online isomorphic-fetch isomorphic-unfetch jsonp jira.js jsforce jwks-rsa kafkajs keycloak-js
    @keycloak/* knox @kubernetes/client-node ky ldapauth-fork ldapjs ldapts @lemonsqueezy/* @linear/sdk
    livekit-* loops @mailchimp/* mailersend mailgun-js mailgun.js make-fetch-happen matrix-js-sdk
    meilisearch @mendable/firecrawl-js mercadopago messagebird @microsoft/fetch-event-source
    @microsoft/microsoft-graph-client @microsoft/signalr minio @mistralai/* @mollie/* mqtt nats
    needle next-auth/react node-appwrite node-fetch node-gcm node-geocoder node-mailjet
    node-rdkafka node-ssh node-telegram-bot-api nodemailer @notionhq/client @novu/*
    npm-registry-fetch oauth octokit @octokit/core @octokit/graphql @octokit/request @octokit/rest
    ofetch ollama open-graph-scraper openai openapi-fetch openid-client @orpc/client pacote @paddle/* parse
    paypal-rest-sdk @paypal/* phin ping pkgcloud plaid playwright playwright-core playwright-extra
    plivo pocketbase @polar-sh/sdk postmark public-ip pubnub puppeteer puppeteer-core
    puppeteer-extra pusher pusher-js qiniu razorpay reconnecting-websocket redaxios replicate
    request request-promise* resend restler @sanity/client selenium-webdriver @sendgrid/*
    @shopify/shopify-api simple-oauth2 @slack/bolt @slack/web-api @slack/webhook smtp-server soap
    socket.io socket.io-client sockjs-client socks sparkpost ssh2 ssh2-sftp-client stripe
    @stripe/stripe-js superagent superagent-promise tcp-ping telegraf @temporalio/client
    @trigger.dev/sdk @trpc/client @trpc/next @trpc/react-query tus-js-client twilio twit twitter
    twitter-api-v2 typesense undici unfetch unirest uploadthing/server @upstash/qstash
    url-metadata urllib @urql/core @vercel/blob @vonage/* web-push webdav whatwg-fetch
    @workos-inc/* wretch ws xhr xmlrpc zeromq`,
  filesystem: `adm-zip check-disk-space chokidar conf configstore cosmiconfig cpy decompress del diskusage
    electron-store expo-file-system extract-zip fast-glob find-up formidable fs-extra fs-jetpack glob globby
    graceful-fs jsonfile klaw load-json-file make-dir maxmind mkdirp move-file mz/fs ncp node-stream-zip
    path-exists proper-lockfile react-native-fs read-chunk readdirp recursive-readdir rimraf tar
    temp tempy tinyglobby tmp tmp-promise trash write-file-atomic write-json-file yauzl`,
  process: `child-process-promise command-exists cross-spawn enquirer execa fluent-ffmpeg gm inquirer
    @inquirer/prompts isomorphic-git node-pty open pm2 promisify-child-process prompts
    pidusage python-shell shelljs simple-git tinyexec tree-kill which zx`,
  environment: `config convict dotenv env-schema env-var envalid expo-constants nconf next/config
    next-runtime-env
    node-machine-id node-os-utils rc systeminformation @t3-oss/*`,
  clock: `bree cron croner delay later node-cron node-schedule sleep-promise toad-scheduler`,
  random: `chance crypto-random-string cuid @faker-js/faker generate-password hat ksuid mockjs nanoid node-uuid
    @paralleldrive/cuid2 rand-token randomstring short-uuid shortid uid uid-safe uid2 ulid uniqid
    uuidv7`,
  "shared-state": `memory-cache`,
  dom: `ace-builds bootbox bootstrap browser-fs-access canvas-confetti clipboard clipboard-copy copy-to-clipboard dropzone file-saver
    hotkeys-js html-to-image html2canvas html5-qrcode jquery keymaster mousetrap nprogress screenfull scroll-into-view-if-needed
    smooth-scroll-into-view-if-needed sweetalert sweetalert2 tippy.js`,
};

/** Packages of which known-calls.ts names the few members that reach outside. */
export const MIXED = `@apollo/client date-fns dayjs drizzle-orm electron es-toolkit lodash lodash-es luxon moment
  moment-timezone nanostores next next-auth node-cache quick-lru react-native redux
  @reduxjs/toolkit rxjs tough-cookie @trpc/server underscore uuid valtio vue vuex xstate zustand`;

/** Packages that code waits for, though they only calculate, report or run the code's own functions. */
export const HARMLESS = `ajv argon2 async async-mutex async-sema bcrypt bcryptjs bluebird bottleneck bunyan
  class-transformer class-validator co debug docx elkjs eventproxy express express-validator fastify file-type
  @floating-ui/* formik i18next iron-session joi jose jsonata jsonwebtoken jszip koa limiter
  loglevel lru-cache mailparser marked mermaid mixpanel* @nestjs/* next-i18next next-intl
  @node-rs/* nuqs openpgp @opentelemetry/* p-* pdf-lib pino posthog-* prettier prom-client
  q qrcode react react-dom react-email @react-email/* react-hook-form react-hot-toast
  react-i18next react-toastify redux-saga @segment/* @sentry/* shiki sonner step swr @tanstack/*
  typed-redux-saga valibot winston xml2js yup zod`;
