import { Component, type ReactNode } from "react";
import type { Lab } from "../../state/lab";
import { LabContext } from "../lab";

/** Confines a fault to one part of the page, and tries again when the document changes. */
export class Guard extends Component<{ name: string; children: ReactNode }, { error: unknown }> {
  static override contextType = LabContext;
  declare context: Lab;
  override state = { error: null };
  private stop?: () => void;

  static getDerivedStateFromError = (error: unknown) => ({ error });

  override componentDidMount() {
    this.stop = this.context.editor.subscribe(({ document }, before) => {
      if (this.state.error && document !== before.document) this.setState({ error: null });
    });
  }

  override componentWillUnmount() {
    this.stop?.();
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <p className="fault" role="alert">
        {this.props.name} could not be shown ({String(this.state.error)}). Your problem is safe in
        the address bar: undo the last change, or reload.
      </p>
    );
  }
}
