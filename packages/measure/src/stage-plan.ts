import {
  CHARACTERIZATION_TEST,
  differingPaths,
  filterTree,
  fixturesOf,
  isIntegrationTest,
  isUnitTest,
  type Manifest,
  type Tree,
  treeDigest,
} from "@katas/catalog";
import { allWhenSettled } from "@katas/system";
import { Batch } from "./batch/batch.ts";
import type { Counting } from "./batch/protocol.ts";
import { runTests, type TestJob, testJobKey, type TestRun } from "./batch/test-runs.ts";
import { checkTypes } from "./batch/type-checks.ts";
import { subjectCoverage } from "./coverage.ts";
import { hardwiredIn } from "./hardwired.ts";
import type { Laboratory } from "./laboratory.ts";
import type { Failure, RevisionMeasurement, SubjectCoverage } from "./measurement.ts";
import { type Revision, rippleOf, subjectOf } from "./roles.ts";
import { NO_TESTS, testResult } from "./test-result.ts";

/**
 * Works out the runs that revisions need. Each method returns a result to read after `run`.
 * A plan can be added to and run again, and repeats nothing that it has done.
 */
export class StagePlan {
  private readonly types = new Batch<Tree, Failure[]>(treeDigest);
  private readonly tests = new Batch<TestJob, TestRun>(testJobKey);

  constructor(private readonly counting: Counting = "exact") {}

  revision(revision: Revision): () => RevisionMeasurement {
    const { manifest, legacy, tree } = revision;
    const scopes = subjectOf(revision);
    const subject = scopes.map(({ path }) => path);
    const unitTests = [...tree.keys()].filter(isUnitTest);
    const integrationTests = unitTests.filter(isIntegrationTest);
    const job = { tree, counting: this.counting, timeoutSeconds: manifest.timeoutSeconds };

    const typeErrors = this.types.add(tree);
    const behaviour = this.behaviour(manifest, legacy, tree);
    const unit = this.tests.add({ ...job, tests: unitTests, world: "guarded", cover: subject });
    const integration =
      integrationTests.length > 0 &&
      this.tests.add({ ...job, tests: integrationTests, world: "open", cover: [] });

    const fixtures = fixturesOf(legacy);
    return () => ({
      typeErrors: typeErrors(),
      editedFixtures: differingPaths(legacy, tree).filter((path) => fixtures.has(path)),
      behaviour: testResult(behaviour(), subject),
      unit: testResult(unit(), subject),
      integration: integration ? testResult(integration(), subject) : NO_TESTS,
      hardwired: hardwiredIn(tree, scopes),
      ripple: rippleOf(revision),
      ...subjectCoverage(tree, scopes, unit().coverage),
    });
  }

  reach(manifest: Manifest, legacy: Tree): () => SubjectCoverage {
    const behaviour = this.behaviour(manifest, legacy, legacy);
    const scopes = manifest.subject.map((path) => ({ path }));
    return () => subjectCoverage(legacy, scopes, behaviour().coverage);
  }

  async run(lab: Laboratory): Promise<void> {
    await allWhenSettled([
      this.types.run((trees) => checkTypes(lab, trees)),
      this.tests.run((jobs) => runTests(lab, jobs)),
    ]);
  }

  /** The original characterization test on this tree's production code. */
  private behaviour(manifest: Manifest, legacy: Tree, tree: Tree): () => TestRun {
    const production = filterTree(tree, (path) => !path.startsWith("test/") && !isUnitTest(path));
    const pinned = new Map([...production, ...fixturesOf(legacy)]);
    const isLegacy = differingPaths(pinned, legacy).every(isUnitTest);
    return this.tests.add({
      tree: pinned,
      tests: [CHARACTERIZATION_TEST],
      world: "open",
      cover: isLegacy ? manifest.subject : [],
      counting: this.counting,
      timeoutSeconds: manifest.timeoutSeconds,
    });
  }
}
