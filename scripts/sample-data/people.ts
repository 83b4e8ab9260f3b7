type Customer = readonly [
  name: string,
  contact: string,
  street: string,
  postcode: string,
  city: string,
  country: string,
];
type Employee = readonly [firstName: string, lastName: string, title: string, hired: string, managerId: number | null];

// biome-ignore format: one row a line
export const CUSTOMERS: readonly Customer[] = [
  ['Café Morgenröte', 'Jürgen Weiß', 'Lindenstraße 14', '50674', 'Köln', 'Germany'],
  ['Feinkost Bäumler', 'Annika Bäumler', 'Gärtnerplatz 3', '80469', 'München', 'Germany'],
  ['Nordlicht Kontor', 'Sören Möller', 'Hüxstraße 81', '23552', 'Lübeck', 'Germany'],
  ['Teestube Grünfink', 'Käthe Lorenz', 'Könneritzstraße 27', '04229', 'Leipzig', 'Germany'],
  ['Genusswerk Röttger', 'Björn Röttger', 'Schloßgasse 6', '07743', 'Jena', 'Germany'],
  ['Markthalle Süd', 'Dörte Haas', 'Tübinger Straße 52', '70178', 'Stuttgart', 'Germany'],
  ['Speisekammer Voß', 'Jörn Voß', 'Holtenauer Straße 9', '24103', 'Kiel', 'Germany'],
  ['Épicerie du Héron', 'Hélène Marchais', '18 rue des Capucins', '69001', 'Lyon', 'France'],
  ['La Théière Bleue', 'François Noël', '52 rue de Charonne', '75011', 'Paris', 'France'],
  ['Maison Lefèvre', 'Anaïs Lefèvre', '7 place du Marché', '30000', 'Nîmes', 'France'],
  ['Almacén La Cigüeña', 'Begoña Ibáñez', 'Calle Carretería 40', '29008', 'Málaga', 'Spain'],
  ['Sabores del Cantábrico', 'Íñigo Muñoz', 'Calle Corrida 22', '33206', 'Gijón', 'Spain'],
  ['Ultramarinos Peña', 'Lucía Peña', 'Calle del León 9', '28014', 'Madrid', 'Spain'],
  ['Mercearia São Brás', 'João Gonçalves', 'Rua de Aviz 61', '7000-591', 'Évora', 'Portugal'],
  ['Chá & Companhia', 'Inês Magalhães', 'Rua das Flores 118', '4050-263', 'Porto', 'Portugal'],
  ['Caffè della Loggia', 'Niccolò Ferri', 'Corso Garibaldi 33', '47121', 'Forlì', 'Italy'],
  ['Drogheria Cantù', 'Giulia Cantù', 'Via Po 46', '10123', 'Torino', 'Italy'],
  ['Spiżarnia Żuraw', 'Małgorzata Wójcik', 'ul. Długa 25', '80-827', 'Gdańsk', 'Poland'],
  ['Herbaciarnia Źródło', 'Łukasz Dąbrowski', 'ul. Piotrkowska 102', '90-004', 'Łódź', 'Poland'],
  ['Čajovna U Tří Růží', 'Jiří Dvořák', 'Pražská 12', '301 00', 'Plzeň', 'Czechia'],
  ['Lahůdky Němcová', 'Šárka Němcová', 'Veveří 38', '602 00', 'Brno', 'Czechia'],
  ['Skafferiet på Söder', 'Åsa Lindström', 'Götgatan 71', '116 21', 'Stockholm', 'Sweden'],
  ['Bönor & Blad', 'Björn Sjögren', 'Davidshallsgatan 16', '211 45', 'Malmö', 'Sweden'],
  ['Købmand Ærø', 'Mette Nørgaard', 'Søndergade 5', '5970', 'Ærøskøbing', 'Denmark'],
  ['Den Grønne Krukke', 'Asbjørn Kjær', 'Jægersborggade 30', '2200', 'København', 'Denmark'],
  ['Thistle & Rye', 'Eilidh Munro', '44 Raeburn Place', 'EH4 1HL', 'Edinburgh', 'United Kingdom'],
  ['The Copper Caddy', 'Siân Pritchard', '9 Castle Arcade', 'CF10 1BU', 'Cardiff', 'United Kingdom'],
  ['Pennywhistle Pantry', 'Zoë Ashworth', '23 Walcot Street', 'BA1 5BN', 'Bath', 'United Kingdom'],
  ['Brûlerie du Phare', 'Geneviève Côté', '410 rue Saint-Jean', 'G1R 1P4', 'Québec', 'Canada'],
  ['Cedar Cove Grocers', 'Noah Tremblay', '1260 Commercial Drive', 'V5L 3X4', 'Vancouver', 'Canada'],
  ['Juniper Street Market', 'Renée Okafor', '86 Exchange Street', '04101', 'Portland', 'United States'],
  ['Blue Mesa Provisions', 'Andrés Salazar', '315 Guadalupe Street', '87501', 'Santa Fe', 'United States'],
  ["O'Malley's Larder", "Maeve O'Malley", '2140 Damen Avenue', '60647', 'Chicago', 'United States'],
];

export const EMPLOYEES: readonly Employee[] = [
  ['Marit', 'Højgaard', 'Managing director', '2014-03-01', null],
  ['Tomás', 'Araújo', 'Sales manager', '2016-09-12', 1],
  ['Priya', 'Raman', 'Head of purchasing', '2017-01-09', 1],
  ['Chloé', 'Béranger', 'Account manager', '2018-05-22', 2],
  ['Kwame', 'Boateng', 'Account manager', '2019-11-04', 2],
  ['Zofia', 'Król', 'Account manager', '2021-02-15', 2],
  ['Emil', 'Åkesson', 'Account manager', '2022-08-29', 2],
  ['Hana', 'Sato', 'Buyer', '2023-04-17', 3],
];

export const ACCOUNT_MANAGER_IDS = [4, 5, 6, 7];
