// The members that a whole corpus called, by subject.
import type { Subjects } from "#environment/environment.ts";
import { registryOf } from "#host/surface.ts";
import { isWorking, membersOf, qualifiedName, surfaceOf } from "#typegen/surface.ts";
import type { TestOutcome } from "../outcome.ts";

/** Which of a subject's working members a corpus calls. */
export interface SubjectCoverage {
  readonly subject: string;
  readonly called: readonly string[];
  readonly notCalled: readonly string[];
}

export function coverageOf(subjects: Subjects, outcomes: readonly TestOutcome[]): SubjectCoverage[] {
  const calls = new Set(outcomes.flatMap(({ called }) => called));
  return surfaceOf(registryOf(subjects).libraries.loadAll()).flatMap((section) => {
    const called: string[] = [];
    const notCalled: string[] = [];
    for (const member of membersOf(section).filter(isWorking)) {
      const isCalled = calls.has(`${member.owner.info.name}.${member.name}`);
      (isCalled ? called : notCalled).push(qualifiedName(member, section));
    }
    return called.length + notCalled.length > 0 ? [{ subject: section.name, called, notCalled }] : [];
  });
}

/** Such as `12 of 40`. */
export function calledShare(subjects: readonly SubjectCoverage[]): string {
  const called = subjects.flatMap((subject) => subject.called).length;
  return `${called} of ${called + subjects.flatMap((subject) => subject.notCalled).length}`;
}
