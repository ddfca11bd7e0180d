import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import { fail, lateTypes, whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { ModelDocument } from "#model/document.ts";
import type { ConnectorFeature } from "./connector.ts";

const connectionsByConnector = new WeakMap<ConnectorFeature, Connection>();

/**
 * Two connectors that are each other's mates, as an object. A document stores only the mates.
 * One that a script is putting together has fewer than two connectors.
 */
export class Connection extends AutomationObject {
  connectors: readonly ConnectorFeature[] = [];

  constructor(
    readonly document: ModelDocument,
    readonly className: string,
  ) {
    super();
  }

  /** The connection of a connector that has a mate. It is the same object for as long as it lasts. */
  static of(connector: ConnectorFeature): Connection {
    const mate = connector.mate ?? fail(`${connector.label} is not connected`);
    const known = connectionsByConnector.get(connector);
    if (known?.connectors.includes(connector) && known.connectors.includes(mate)) return known;
    const connection = new Connection(connector.document, connector.connectionClass);
    connection.connectors = [connector, mate];
    return connection.register();
  }

  get environment(): Environment {
    return this.document.environment;
  }

  get name(): string {
    return this.connectors.map(({ label }) => label).join(" - ") || this.className;
  }

  get parent(): ModelDocument {
    return this.document;
  }

  /** Makes it the object that stands for its connectors' connection. */
  register(): this {
    for (const connector of this.connectors) connectionsByConnector.set(connector, this);
    return this;
  }

  [whyGone](): string | undefined {
    const [one, other] = this.connectors;
    if (whyDisconnected(this.document)) return `belongs to ${this.document.name}, which was closed`;
    const isWhole = this.connectors.every(({ isAlive }) => isAlive) && (!other || one?.mate === other);
    return isWhole ? undefined : "was disconnected";
  }

  [lateTypes](): readonly string[] {
    return [this.className];
  }
}
