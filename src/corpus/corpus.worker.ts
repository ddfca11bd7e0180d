// The entry point of a test thread.
import { parentPort, workerData } from "node:worker_threads";
import { takeShare } from "./share.ts";

takeShare(workerData, (outcome) => parentPort?.postMessage(outcome));
