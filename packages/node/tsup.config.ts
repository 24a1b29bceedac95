import { lazyLibrary } from '../../scripts/build/library.ts';

export default lazyLibrary;
