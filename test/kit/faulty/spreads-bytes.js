import { plant } from './plant.js';

const sound = plant({});
const decode = (bytes, encoding) =>
	encoding === 'latin1' ? String.fromCharCode(...bytes) : sound.host.decode(bytes, encoding);

export const backend = { ...sound, host: { ...sound.host, decode } };
