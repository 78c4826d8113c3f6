import {
  CHARACTERIZATION_TEST,
  differingPaths,
  fixturesOf,
  guardedTestsOf,
  isCode,
  isIntegrationTest,
  isolatedTestsOf,
  isUnitTest,
  type Manifest,
  programOf,
  type TrackPromise,
  type Tree,
  treeDigest,
} from "@katas/catalog";
import type { SubjectCoverage } from "@katas/figures";
import { allWhenSettled } from "@katas/system";
import { type Counted, withoutAdapters, withoutTestDoubles } from "./attempt-subject.ts";
import { Batch } from "./batch/batch.ts";
import type { Counting } from "./batch/protocol.ts";
import { runTests, type TestJob, testJobKey, type TestRun } from "./batch/test-runs.ts";
import { checkTypes } from "./batch/type-checks.ts";
import { subjectCoverage } from "./coverage.ts";
import { hardwiredIn } from "./hardwired.ts";
import type { Laboratory } from "./laboratory.ts";
import type { Failure, RevisionMeasurement } from "./measurement.ts";
import { productionOf, type Revision, rippleOf, subjectOf, type SubjectPart } from "./roles.ts";
import { NO_TESTS, testResult } from "./test-result.ts";

export interface AttemptMeasurement extends RevisionMeasurement {
  /** What the characterization test ran, and what the unit tests ran. */
  counted: { real: Counted; isolated: Counted };
}

interface Runs {
  behaviour(): TestRun;
  unit(): TestRun;
  measurement(scopes: readonly SubjectPart[]): RevisionMeasurement;
}

/**
 * Works out the runs that revisions need. Each method returns a result to read after `run`.
 * A plan can be added to and run again, and repeats nothing that it has done.
 */
export class StagePlan {
  private readonly types = new Batch<Tree, Failure[]>(treeDigest);
  private readonly tests = new Batch<TestJob, TestRun>(testJobKey);

  /** @param mayShare the trees are a catalogue's own, so their test files may share a context */
  constructor(
    private readonly counting: Counting = "exact",
    private readonly mayShare: boolean = false,
  ) {}

  revision(revision: Revision, promises?: TrackPromise): () => RevisionMeasurement {
    const scopes = subjectOf(revision);
    const runs = this.runsOf(revision, scopes, guardedTestsOf(revision.tree, promises));
    return () => runs.measurement(scopes);
  }

  /** A learner's revision. Both runs are counted, in every file that the learner has touched. */
  attempt(revision: Revision): () => AttemptMeasurement {
    const whole = subjectOf(revision);
    const production = productionOf(revision);
    const touched = revision.changes
      .map(({ path }) => path)
      .filter((path) => production.has(path) && isCode(path));
    const runs = this.runsOf(revision, whole, isolatedTestsOf(revision.tree), [
      ...new Set([...whole.map(({ path }) => path), ...touched]),
    ]);
    return () => {
      const [real, isolated] = [runs.behaviour().coverage, runs.unit().coverage];
      const own = withoutAdapters(revision, whole, isolated);
      // A characterization test that stops early says nothing about the code that it did not reach.
      const isWhole = testResult(runs.behaviour(), []).verdict === "passed";
      const scopes = isWhole ? withoutTestDoubles(revision, own, real) : own;
      return { ...runs.measurement(scopes), counted: { real, isolated } };
    };
  }

  reach(manifest: Manifest, legacy: Tree): () => SubjectCoverage {
    const behaviour = this.behaviour(manifest, legacy, legacy);
    const scopes = manifest.subject.map((path) => ({ path }));
    return () => subjectCoverage(legacy, scopes, behaviour().coverage);
  }

  typeErrors(tree: Tree): () => Failure[] {
    return this.types.add(tree);
  }

  testRun(job: TestJob): () => TestRun {
    return this.tests.add({ ...job, mayShare: this.mayShare });
  }

  async run(lab: Laboratory): Promise<void> {
    await allWhenSettled([
      this.types.run((trees) => checkTypes(lab, trees)),
      this.tests.run((jobs) => runTests(lab, jobs)),
    ]);
  }

  private runsOf(
    revision: Revision,
    whole: readonly SubjectPart[],
    guardedTests: string[],
    coverBoth?: string[],
  ): Runs {
    const { manifest, legacy, tree } = revision;
    const subject = whole.map(({ path }) => path);
    const integrationTests = [...tree.keys()].filter(isIntegrationTest);
    const job = { tree, counting: this.counting, timeoutSeconds: manifest.timeoutSeconds };

    const typeErrors = this.types.add(tree);
    const behaviour = this.behaviour(manifest, legacy, tree, coverBoth);
    const unit = this.testRun({
      ...job,
      tests: guardedTests,
      world: "guarded",
      cover: coverBoth ?? subject,
    });
    const integration =
      integrationTests.length > 0 &&
      this.testRun({ ...job, tests: integrationTests, world: "open", cover: [] });

    const fixtures = fixturesOf(legacy);
    const measurement = (scopes: readonly SubjectPart[]): RevisionMeasurement => ({
      typeErrors: typeErrors(),
      editedFixtures: differingPaths(legacy, tree).filter((path) => fixtures.has(path)),
      behaviour: testResult(behaviour(), subject),
      unit: testResult(unit(), subject),
      integration: integration ? testResult(integration(), subject) : NO_TESTS,
      hardwired: hardwiredIn(tree, scopes),
      ripple: rippleOf(revision),
      ...subjectCoverage(tree, scopes, unit().coverage),
    });
    return { behaviour, unit, measurement };
  }

  /** The original characterization test on this tree's production code. */
  private behaviour(manifest: Manifest, legacy: Tree, tree: Tree, cover?: string[]): () => TestRun {
    const pinned = new Map([...programOf(tree), ...fixturesOf(legacy)]);
    const isLegacy = differingPaths(pinned, legacy).every(isUnitTest);
    return this.testRun({
      tree: pinned,
      tests: [CHARACTERIZATION_TEST],
      world: "open",
      cover: cover ?? (isLegacy ? manifest.subject : []),
      counting: this.counting,
      timeoutSeconds: manifest.timeoutSeconds,
    });
  }
}
