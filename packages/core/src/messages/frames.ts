// On Windows, Node's channel carries the same lines inside libuv's frames. Each has a header of four little-endian
// 32-bit words: flags, zero, the length of the data, zero.

const HEADER_BYTES = 16;
const LENGTH_OFFSET = 8;
const HAS_DATA = 1;

/** The bytes as one frame. */
export function frame(data: Uint8Array): Uint8Array {
	const framed = new Uint8Array(HEADER_BYTES + data.length);
	framed[0] = HAS_DATA;
	new DataView(framed.buffer).setUint32(LENGTH_OFFSET, data.length, true);
	framed.set(data, HEADER_BYTES);
	return framed;
}

/** Returns a function that gives the data in each next chunk of frames, and throws at anything that is not one. */
export function createUnframer(): (chunk: Uint8Array) => Uint8Array {
	const header = new DataView(new ArrayBuffer(HEADER_BYTES));
	let headerLength = 0;
	let remaining = 0;
	return (chunk) => {
		const data = new Uint8Array(chunk.length);
		let length = 0;
		for (let offset = 0; offset < chunk.length; ) {
			if (remaining > 0) {
				const piece = chunk.subarray(offset, offset + remaining);
				data.set(piece, length);
				length += piece.length;
				offset += piece.length;
				remaining -= piece.length;
				continue;
			}
			header.setUint8(headerLength, chunk[offset++] as number);
			if (header.getUint8(0) !== HAS_DATA) {
				throw new TypeError('On Windows, `ipc: true` uses Node\'s framing. Other programs need `ipc: "stdio"`.');
			}
			headerLength = (headerLength + 1) % HEADER_BYTES;
			if (headerLength === 0) remaining = header.getUint32(LENGTH_OFFSET, true);
		}
		return data.subarray(0, length);
	};
}
