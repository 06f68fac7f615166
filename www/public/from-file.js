// A plain script, because a browser will not load modules from a file.
if (location.protocol === 'file:') document.getElementById('from-file')?.removeAttribute('hidden');
