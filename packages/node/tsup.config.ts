import { lazyLibrary, writeFallbacks } from '../../scripts/build/library.ts';

export default { ...lazyLibrary, onSuccess: writeFallbacks('index') };
