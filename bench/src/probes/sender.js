// Says that it is ready, then sends as many messages as it is asked for.
import { getOneMessage, sendMessage } from 'polyspawn';

await sendMessage('ready');
const count = await getOneMessage();
for (let index = 0; index < count; index++) await sendMessage({ index });
