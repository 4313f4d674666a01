// Each release of UML2 has a namespace of its own, and the UML.ecore of one serves for the others.

export function isUmlNamespace(uri: string): boolean {
  return /^http:\/\/www\.eclipse\.org\/uml2\/[2-5]\.\d\.\d\/UML$/.test(uri);
}

/** The first of the candidates that declares the nsURI, or else the first with another UML2 release's. */
export function findDeclaring<Candidate>(
  uri: string,
  candidates: Iterable<Candidate>,
  urisOf: (candidate: Candidate) => readonly string[],
): Candidate | undefined {
  let otherRelease: Candidate | undefined;
  for (const candidate of candidates) {
    const uris = urisOf(candidate);
    if (uris.includes(uri)) return candidate;
    if (isUmlNamespace(uri) && uris.some(isUmlNamespace)) otherRelease ??= candidate;
  }
  return otherRelease;
}
