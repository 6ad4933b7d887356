import { Component, type ReactNode, Suspense } from 'react';
import { terms } from '../language/terms.ts';
import { strings } from './strings.ts';

/** Keeps a view's failure, or its loading, from taking the window with it. */
export class Guarded extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error)
      return <Suspense fallback={<p className="empty">{terms.t('working')}</p>}>{this.props.children}</Suspense>;
    return (
      <div className="empty" role="alert">
        <p>{strings.t('broken')}</p>
        <code>{error.message}</code>
        <button type="button" onClick={() => this.setState({ error: undefined })}>
          {strings.t('retry')}
        </button>
      </div>
    );
  }
}
