import { library, writeFallbacks } from '../../scripts/build/library.ts';

export default { ...library, onSuccess: writeFallbacks('index') };
