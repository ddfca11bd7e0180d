// The entry point of a test thread.
import { parentPort, workerData } from "node:worker_threads";
import { takeShare } from "#corpus/share.ts";
import { allSubjects } from "#subjects.ts";

takeShare(allSubjects, workerData, (outcome) => parentPort?.postMessage(outcome));
