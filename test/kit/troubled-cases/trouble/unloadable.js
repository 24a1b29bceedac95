throw new Error('Broken at the top.');
