// The entry point of a test thread.
import { parentPort, workerData } from "node:worker_threads";
import { runQueuedTests } from "#corpus/run-tests.ts";
import { allSubjects } from "#subjects.ts";

runQueuedTests(allSubjects, workerData, (outcomes) => parentPort?.postMessage(outcomes));
