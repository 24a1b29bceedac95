// The backend, in an application that has installed the globals that Bare keeps in modules. More cases can run so.
import 'bare-abort-controller/global';
import 'bare-process/global';

export { createBackend } from '../src/backend.ts';
