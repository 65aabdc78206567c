import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { errorMessage } from "../../values/errors";
import { Notice } from "./notice";

interface Props {
  /** What failed, as the start of a sentence: "This screen", "The chart". */
  subject: string;
  children: ReactNode;
  onRetry?: () => void;
}

/** Keeps a fault in one part from blanking the whole pane. */
export class ErrorBoundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: errorMessage(error) };
  }

  private readonly retry = () => {
    this.props.onRetry?.();
    this.setState({ message: undefined });
  };

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Notice
        intent="error"
        title={`${this.props.subject} could not be shown.`}
        action={<Button onClick={this.retry}>Try again</Button>}
      >
        {this.state.message}
      </Notice>
    );
  }
}
