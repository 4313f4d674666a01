const scripts = new Map<string, string>();

/** Starts a worker from a script in the page, so that it needs neither a server nor a network. */
export function startWorker(name: 'layout' | 'run' | 'language'): Worker {
  let url = scripts.get(name);
  if (url === undefined) {
    const script = embedded<string>(`${name}-worker`);
    url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    scripts.set(name, url);
  }
  return new Worker(url, { name });
}

/** The value of one of the page's JSON blocks. */
export function embedded<Data>(id: string): Data {
  return JSON.parse(document.getElementById(id)!.textContent!) as Data;
}
