/**
 * Words that identify nobody: grammar, and the labels and categories of records. A leftover made of
 * these alone is folded away, so no word here may be a usual name (Brown, Hall, May, White, Will).
 */
const WORDS = `
a about above after again against all also an and any are as at be because been before being below
between both but by can cannot could did does down during each either every for from further had has
have having he her here hers him his how however i if in into is it its me more most my neither no
none nor not now of off on once one only or other our out over own per please same she should since
so some such than that the their them then there these they this those three through to too two under
until up upon us very was we were what when where which while who whom whose why with within without
would yes you your
although always another around even might much must often otherwise rather shall still though together
unless whether yet

true false null nil nan undefined unknown unspecified empty blank default undisclosed declined
home work mobile cell phone telephone fax pager email mail internet web url sms temp temporary old
new current former previous official usual maiden nickname anonymous legal alias billing postal
physical business personal private public primary secondary preferred emergency contact
male female sex gender married single divorced widowed separated never spouse partner parent mother
father sister brother daughter child guardian friend relative self wife husband
mr mrs ms miss mx dr prof sir madam jr sr ii iii iv md phd rn np dds esq
street st road rd avenue ave boulevard blvd drive court ct place pl way highway hwy route terrace
square circle trail parkway crescent close apartment apt suite ste unit floor room building box po
city state county country district region province town zip postcode address line residence
north south east united states america usa uk eu

name names first last given family middle full prefix suffix title surname initials
id identifier number code coding system value type kind use text display description label note notes
comment comments date time birth dob age year years month months week weeks days hour hours period
start end status active inactive pending completed cancelled final draft open closed normal abnormal
positive negative high low medium total count amount item items list data field file version test
tests sample example result results report record records document summary section entry reference
source target extension profile generated category group level reason detail details information
patient patients person client customer member employee staff user account doctor physician nurse
provider practitioner organization organisation department office company service services
hospital clinic center centre medical medicine health healthcare care general community university
school insurance social security driver drivers license licence passport tax national bank card
visit admission discharge diagnosis history treatment procedure medication allergy laboratory lab
called call calls seen spoke said asked sent received reviewed follow followed reports states denies
dear hello hi thanks thank regards sincerely re cc today yesterday tomorrow
monday tuesday wednesday thursday friday saturday sunday
january february march july september october november december
english spanish language en utc gmt iso oid urn uuid http https www com org net html xml json
structuredefinition codesystem valueset hl7 fhir snomed loinc ssn mrn npi phi pii redacted
`;

export const ORDINARY_WORDS: ReadonlySet<string> = new Set(WORDS.trim().split(/\s+/));
