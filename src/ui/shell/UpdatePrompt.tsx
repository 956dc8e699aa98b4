import type { ReactNode } from 'react';
import { useRegisterSW } from 'virtual:pwa-register/react';
import { flushLink } from '../../store/address-bar.ts';
import { hasUnsavedFiles, whenSaved } from '../../store/persistence/autosave.ts';

/** Registers the service worker, which caches the site for offline use, and offers each new version when it is ready. */
export function UpdatePrompt(): ReactNode {
  const { needRefresh, updateServiceWorker } = useRegisterSW({ immediate: false });
  const [isOffered, setOffered] = needRefresh;
  if (!isOffered) return null;
  const update = (): void => {
    flushLink();
    void whenSaved().then(() => updateServiceWorker());
  };
  return (
    <p className="caution notice" role="status">
      <span>
        A new version of the app is available. Updating reloads the page and keeps your design.
        {hasUnsavedFiles() && ' Some open files could not be saved, so you will have to open them again.'}
      </span>
      <button onClick={update}>Update</button>
      <button onClick={() => setOffered(false)}>Later</button>
    </p>
  );
}
