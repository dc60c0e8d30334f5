// Invented tables that are no graphs, each from another field, with the standing that they must have.
// A row ends with "/".
const TABLES: [field: string, standing: "asked" | "assumed", rows: string][] = [
  [
    "hotel bookings",
    "asked",
    "room,from,to/12,03.04.2031,06.04.2031/12,05.04.2031,09.04.2031/14,04.04.2031,05.04.2031",
  ],
  ["nurses' shifts", "asked", "Ana;7am;3pm/Bo;2:30pm;11pm/Cy;10pm;6am/Dee;6am;2pm"],
  [
    "trains",
    "assumed",
    "from,to,departs,arrives/Ely,Hull,9:05,11:40/Hull,Ely,10:00,12:35/Ely,York,9:30,11:00",
  ],
  ["drill cores", "assumed", "hole,from,to/D1,0,12/D1,12,30/D1,30,41/D2,0,12/D2,12,25"],
  ["radio bands", "asked", "band,minMHz,maxMHz/a,87.5,108/b,100.1,120/c,118,137/d,130.5,144"],
  ["machine jobs", "asked", "job,start,end/A,1,4/B,3,5/C,0,6/D,5,7/E,3,9/F,5,9"],
  ["a knapsack", "asked", "item,weight,value/1,2,3/2,3,4/3,4,5/4,5,6"],
  [
    "earthquakes",
    "asked",
    "time,latitude,longitude,mag/2031-01-02T03:04:05Z,35.1,139.2,4.5/2031-01-03T11:00:09Z,35.3,139.1,3.1",
  ],
  ["stars", "asked", "star,ra,dec,mag/s1,10.68,41.27,3.4/s2,10.71,41.2,5.1/s3,83.82,-5.39,4"],
  ["weather", "asked", "date,low,high/2031-03-01,2,9/2031-03-02,3,9/2031-03-03,-1,4"],
  ["patients", "asked", "id,age,sex,ward,pulse/1,54,f,east,71/2,61,m,east,80/3,47,f,west,66/4,70,m,west,90"],
  ["a survey", "asked", "q1,q2,q3,q4,q5/3,4,2,5,1/1,2,2,4,4/5,5,3,2,2/2,4,4,3,5/4,1,5,3,3/3,3,2,2,1"],
  ["school choices", "assumed", "choice1,choice2/art,law/law,chess/art,chess/golf,art"],
  [
    "a library's books",
    "asked",
    "The long road to the sea,Ames/A short life of the mole,Bell/How to keep bees in town,Ames",
  ],
  [
    "translations",
    "asked",
    "source,target/the cat sat on the mat,le chat est sur le tapis/it is going to rain today,il va pleuvoir sur la ville",
  ],
  ["a bank statement", "asked", "payee,amount,note/baker,$4.50,bread/grocer,$31.20,food/baker,$3.10,rolls"],
  ["shopping baskets", "asked", "milk,bread/milk,eggs,jam,tea/bread,jam,tea/tea,milk,oil,rice,salt"],
  ["film ratings", "assumed", "user,film,rating/u1,f1,4/u1,f2,3/u2,f1,5/u3,f2,1"],
  ["object detection", "asked", "x1,y1,x2,y2,score/10,20,50,80,0.9/12,25,55,78,0.8/100,90,140,170,0.7"],
  [
    "gene annotation",
    "asked",
    "c1\tx\tgene\t100\t900\t.\t+/c1\tx\tgene\t700\t1500\t.\t-/c2\tx\tgene\t50\t400\t.\t+/c2\tx\tgene\t300\t990\t.\t+",
  ],
  ["molecules", "asked", "smiles,mass,logp/CCO,46.07,-0.31/CCN,45.08,-0.13/CCC,44.1,2.36"],
  [
    "a web server's log",
    "asked",
    "10.0.0.1 2031-03-01T09:00:00 GET 200/10.0.0.2 2031-03-01T09:00:02 GET 404/10.0.0.1 2031-03-01T09:01:00 PUT 200",
  ],
  ["birds on islands", "assumed", "island,tern,gull,skua,auk/north,1,0,1,0/south,0,1,1,0/east,1,1,0,1"],
  ["subtitles", "asked", "9:00 - 9:45/9:30 - 10:15/10:15 - 11:00"],
  ["holidays", "asked", "2031-03-01 2031-03-09/2031-03-05 2031-03-12/2031-04-01 2031-04-03"],
  ["windows of a genome", "asked", "c1 0 100/c1 100 200/c1 200 300/c2 0 100"],
  ["flights", "assumed", "origin,dest,dep,arr/AMS,LHR,0700,0820/LHR,AMS,0900,1110/AMS,CDG,0800,0915"],
  ["plots of land", "assumed", "120 480/300 710/690 905/1000 1240"],
  ["part numbers", "asked", "AB-100/AB-101/CD-200/CD-310"],
  [
    "an address book",
    "asked",
    "name,street,town,phone,pet/Ana,Elm Way,Ely,555 01,cat/Bo,Oak Row,Hull,555 02,dog/Cy,Ash End,Ely,555 03,cat",
  ],
  ["primers in JSON", "assumed", "[[10, 30], [25, 48], [60, 82], [75, 99]]"],
];

export const NO_GRAPHS: [string, string, string][] = TABLES.map(([field, standing, rows]) => [
  field,
  standing,
  `${rows.replaceAll("/", "\n")}\n`,
]);
