import initSqlJs, { type Database, type SqlValue } from 'sql.js';
import { Dice } from './dice.ts';
import { CUSTOMERS, EMPLOYEES } from './people.ts';
import { productPicture } from './product-picture.ts';
import { PRODUCTS } from './products.ts';
import { inventSales } from './sales.ts';

const SEED = 20_240_101;

const TABLES = `
  PRAGMA foreign_keys = ON;
  CREATE TABLE Customers (
    CustomerId INTEGER PRIMARY KEY, Company TEXT NOT NULL, Contact TEXT NOT NULL, Street TEXT NOT NULL,
    PostalCode TEXT NOT NULL, City TEXT NOT NULL, Country TEXT NOT NULL, CreditLimit DECIMAL(10, 2) NOT NULL);
  CREATE TABLE Employees (
    EmployeeId INTEGER PRIMARY KEY, FirstName TEXT NOT NULL, LastName TEXT NOT NULL, Title TEXT NOT NULL,
    HireDate DATE NOT NULL, ManagerId INTEGER REFERENCES Employees (EmployeeId));
  CREATE TABLE Products (
    ProductId INTEGER PRIMARY KEY, Picture BLOB NOT NULL, Name TEXT NOT NULL, Category TEXT NOT NULL,
    Description TEXT NOT NULL, ListPrice DECIMAL(10, 2) NOT NULL, InStock INTEGER NOT NULL);
  CREATE TABLE Orders (
    OrderId INTEGER PRIMARY KEY, CustomerId INTEGER NOT NULL REFERENCES Customers (CustomerId),
    EmployeeId INTEGER NOT NULL REFERENCES Employees (EmployeeId), OrderDate DATE NOT NULL, ShippedDate DATE,
    Status TEXT NOT NULL, Freight DECIMAL(10, 2) NOT NULL);
  CREATE TABLE OrderLines (
    LineId INTEGER PRIMARY KEY, OrderId INTEGER NOT NULL REFERENCES Orders (OrderId),
    ProductId INTEGER NOT NULL REFERENCES Products (ProductId), Quantity INTEGER NOT NULL,
    UnitPrice DECIMAL(10, 2) NOT NULL, Discount REAL NOT NULL, LineTotal DECIMAL(10, 2) NOT NULL);
  CREATE TABLE Payments (
    PaymentId INTEGER PRIMARY KEY, OrderId INTEGER NOT NULL REFERENCES Orders (OrderId),
    PaymentDate DATE NOT NULL, Method TEXT NOT NULL, Amount DECIMAL(10, 2) NOT NULL);`;

/** The SQLite file of a made-up wholesaler of fine foods. */
export async function tradingDatabase(): Promise<Uint8Array> {
  const dice = new Dice(SEED);
  const rowsByTable: Record<string, SqlValue[][]> = {
    Customers: CUSTOMERS.map((customer, index) => [index + 1, ...customer, dice.between(4, 30) * 500]),
    Employees: EMPLOYEES.map((employee, index) => [index + 1, ...employee]),
    Products: PRODUCTS.map(({ name, category, description, cents, packaging, colour }, index) => {
      const picture = productPicture(packaging, colour);
      return [index + 1, picture, name, category, description, cents / 100, dice.between(0, 80) * 6];
    }),
    ...inventSales(dice),
  };
  const database = new (await initSqlJs()).Database();
  try {
    database.run(TABLES);
    for (const [table, rows] of Object.entries(rowsByTable)) insert(database, table, rows);
    return database.export();
  } finally {
    database.close();
  }
}

function insert(database: Database, table: string, rows: SqlValue[][]): void {
  database.run('BEGIN');
  for (const row of rows) database.run(`INSERT INTO ${table} VALUES (${row.map(() => '?').join()})`, row);
  database.run('COMMIT');
}
