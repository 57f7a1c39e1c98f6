-- A catalogue of format 4, dumped by sqlite3. Never edit it.
-- The terms in oeis_entries are from the OEIS (https://oeis.org), under
-- https://creativecommons.org/licenses/by-sa/4.0/.
PRAGMA application_id = 1131628146;
PRAGMA user_version = 4;
BEGIN TRANSACTION;
CREATE TABLE annotations (
	label TEXT NOT NULL, 
	kind TEXT NOT NULL CHECK (kind = 'name' OR kind = 'note'), 
	text TEXT NOT NULL, 
	checksum TEXT NOT NULL, 
	PRIMARY KEY (label, kind, text), 
	FOREIGN KEY(label) REFERENCES systems (label)
)
 WITHOUT ROWID

;
INSERT INTO "annotations" VALUES('gpk-1-1-1','name','Doubling in base 3','3hq668kfn1ze');
INSERT INTO "annotations" VALUES('gpk-3-3-3','name','Adding 2 numbers in base 3','a5accdjbp8vf');
INSERT INTO "annotations" VALUES('machine-yqzscd8fd9r8','name','Binary additions that overflow','aynqs5z4n08d');
INSERT INTO "annotations" VALUES('machine-zffdec7w20jh','name','System D','ctps6dmgf8m8');
INSERT INTO "annotations" VALUES('machine-zffdec7w20jh','note','The fractional weights were scaled by 6 to the smallest whole numbers.','n6949bqgztjq');
INSERT INTO "annotations" VALUES('question-dr5dr1kg2gbk','name','Subtraction with regrouping','gkjqvjj31w2m');
INSERT INTO "annotations" VALUES('question-s5k0d9x86xn3','name','Addition without regrouping','md2grq422pwr');
INSERT INTO "annotations" VALUES('ripple-1-2-1-m2','name','Adding 2 numbers in base 2, ripples up to 2','b5526m1v11j3');
CREATE TABLE by_n_matches (
	sequence_id TEXT NOT NULL, 
	a_number TEXT NOT NULL, 
	form TEXT NOT NULL CHECK (form = 'terms' OR form = 'holds_for'), 
	shift INTEGER NOT NULL, 
	terms_compared INTEGER NOT NULL, 
	PRIMARY KEY (sequence_id, a_number, form), 
	FOREIGN KEY(sequence_id) REFERENCES by_n_sequences (sequence_id), 
	FOREIGN KEY(a_number) REFERENCES oeis_entries (a_number)
)
 WITHOUT ROWID

;
INSERT INTO "by_n_matches" VALUES('cn-bk8e5zh1rhpv','A027868','terms',0,80);
INSERT INTO "by_n_matches" VALUES('cn-qm2zghpvb96j','A003714','holds_for',0,75);
INSERT INTO "by_n_matches" VALUES('cn-vfm3hc0c8sp6','A001316','terms',0,80);
CREATE TABLE by_n_questions (
	label TEXT NOT NULL, 
	question TEXT NOT NULL, 
	description TEXT NOT NULL, 
	sequence_id TEXT NOT NULL, 
	holds_for TEXT, 
	checksum TEXT NOT NULL, 
	PRIMARY KEY (label), 
	FOREIGN KEY(sequence_id) REFERENCES by_n_sequences (sequence_id)
);
INSERT INTO "by_n_questions" VALUES('question-b745qahn27fj','x + y in base 2 where x + y = n, carries = 0','Number of additions x + y of numbers of any length in base 2 with x + y = n and no carry','cn-vfm3hc0c8sp6',NULL,'7xzny65r8vb4');
INSERT INTO "by_n_questions" VALUES('question-g98n54hy5eng','n + (2n) in base 2 where carries = 0','Whether the addition n + (2n) in base 2 is one with no carry: 1 if so, and 0 if not','cn-qm2zghpvb96j','0,1,2,4,5,8,9,10,16,17,18,20,21,32,33,34,36,37,40,41,42,64,65,66,68,69,72,73,74,80,81,82,84,85,128,129,130,132,133,136,137,138,144,145,146,148,149,160,161,162,164,165,168,169,170,256,257,258,260,261,264,265,266,272,273,274,276,277,288,289,290,292,293,296,297,298,320,321,322,324,325,328,329,330,336,337,338,340,341,512,513,514,516,517,520,521,522,528,529,530','van47g139xwm');
INSERT INTO "by_n_questions" VALUES('question-vex6ermzjy2n','carries of x + 1 in base 5 where x < n','Total number of carries in all numbers x of any length in base 5 with a carry of 1 coming in and x < n','cn-bk8e5zh1rhpv',NULL,'mg7z4htaxe2w');
CREATE TABLE by_n_sequences (
	sequence_id TEXT NOT NULL, 
	base INTEGER NOT NULL, 
	rank INTEGER NOT NULL CHECK (rank > 0), 
	rules TEXT NOT NULL, 
	terms TEXT NOT NULL, 
	sums_id TEXT NOT NULL, 
	PRIMARY KEY (sequence_id)
);
INSERT INTO "by_n_sequences" VALUES('cn-bk8e5zh1rhpv',5,3,'{"base":"5","basis":[{"modulus":"1","residue":"0","first":"0"},{"modulus":"5","residue":"0","first":"0"},{"modulus":"25","residue":"5","first":"1"}],"steps":[{"modulus":"5","residue":"1","coefficients":["0","1","0"]},{"modulus":"5","residue":"2","coefficients":["0","1","0"]},{"modulus":"5","residue":"3","coefficients":["0","1","0"]},{"modulus":"5","residue":"4","coefficients":["0","1","0"]},{"modulus":"25","residue":"0","coefficients":["-5","6","0"]},{"modulus":"25","residue":"10","coefficients":["5","-6","2"]},{"modulus":"25","residue":"15","coefficients":["10","-12","3"]},{"modulus":"25","residue":"20","coefficients":["15","-18","4"]},{"modulus":"125","residue":"5","coefficients":["-25","25","1"]},{"modulus":"125","residue":"30","coefficients":["5","-11","7"]},{"modulus":"125","residue":"55","coefficients":["35","-47","13"]},{"modulus":"125","residue":"80","coefficients":["65","-83","19"]},{"modulus":"125","residue":"105","coefficients":["95","-119","25"]}]}','0,0,0,0,0,1,1,1,1,1,2,2,2,2,2,3,3,3,3,3,4,4,4,4,4,6,6,6,6,6,7,7,7,7,7,8,8,8,8,8,9,9,9,9,9,10,10,10,10,10,12,12,12,12,12,13,13,13,13,13,14,14,14,14,14,15,15,15,15,15,16,16,16,16,16,18,18,18,18,18,19,19,19,19,19,20,20,20,20,20,21,21,21,21,21,22,22,22,22,22','cf-273vba660j9e');
INSERT INTO "by_n_sequences" VALUES('cn-qm2zghpvb96j',2,2,'{"base":"2","basis":[{"modulus":"1","residue":"0","first":"1"},{"modulus":"2","residue":"1","first":"1"}],"steps":[{"modulus":"2","residue":"0","coefficients":["1","0"]},{"modulus":"4","residue":"1","coefficients":["1","0"]},{"modulus":"4","residue":"3","coefficients":["0","0"]}]}','1,1,1,0,1,1,0,0,1,1,1,0,0,0,0,0,1,1,1,0,1,1,0,0,0,0,0,0,0,0,0,0,1,1,1,0,1,1,0,0,1,1,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1,1,1,0,1,1,0,0,1,1,1,0,0,0,0,0,1,1,1,0,1,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0','cf-yztr5jycrr11');
INSERT INTO "by_n_sequences" VALUES('cn-vfm3hc0c8sp6',2,1,'{"base":"2","basis":[{"modulus":"1","residue":"0","first":"1"}],"steps":[{"modulus":"2","residue":"0","coefficients":["1"]},{"modulus":"2","residue":"1","coefficients":["2"]}]}','1,2,2,4,2,4,4,8,2,4,4,8,4,8,8,16,2,4,4,8,4,8,8,16,4,8,8,16,8,16,16,32,2,4,4,8,4,8,8,16,4,8,8,16,8,16,16,32,4,8,8,16,8,16,16,32,8,16,16,32,16,32,32,64,2,4,4,8,4,8,8,16,4,8,8,16,8,16,16,32,4,8,8,16,8,16,16,32,8,16,16,32,16,32,32,64,4,8,8,16','cf-e0ssytm801kh');
CREATE TABLE chain_classes (
	chain_class TEXT NOT NULL, 
	invariant_factors TEXT NOT NULL, 
	PRIMARY KEY (chain_class)
);
INSERT INTO "chain_classes" VALUES('ch-34vpp539dzxa','9,-21,16,-4,0');
INSERT INTO "chain_classes" VALUES('ch-3av071hzy9m7','2,-3,1');
INSERT INTO "chain_classes" VALUES('ch-5hqgwgnyytn6','3,-4,1');
INSERT INTO "chain_classes" VALUES('ch-7dat2a3yg8yc','2,-3,1,0');
INSERT INTO "chain_classes" VALUES('ch-8v8bxaaz3ydn','4,-4,-1,1');
INSERT INTO "chain_classes" VALUES('ch-9axq5ghyv9c7','1,-1;1,-1,0,0');
INSERT INTO "chain_classes" VALUES('ch-dt00qq4kma56','8,-14,7,-1');
INSERT INTO "chain_classes" VALUES('ch-n2egt7mcznd0','64,-120,70,-15,1');
INSERT INTO "chain_classes" VALUES('ch-q91b59xbg8rk','10,-11,1');
INSERT INTO "chain_classes" VALUES('ch-qg2cgxnpyzmw','3,-1,-2');
CREATE TABLE closed_forms (
	sequence_id TEXT NOT NULL, 
	tau TEXT NOT NULL, 
	delta TEXT NOT NULL, 
	beta TEXT NOT NULL, 
	coupling TEXT, 
	binet TEXT NOT NULL, 
	chebyshev_form TEXT, 
	PRIMARY KEY (sequence_id), 
	FOREIGN KEY(sequence_id) REFERENCES sequences (sequence_id)
);
INSERT INTO "closed_forms" VALUES('cf-0qk108g166zc','6','3','0','sqrt(3)','(2 + sqrt(6))/4*(3 + sqrt(6))^L + (2 - sqrt(6))/4*(3 - sqrt(6))^L','sqrt(3)^L*U(L, sqrt(3))');
INSERT INTO "closed_forms" VALUES('cf-9m2q98b51wtn','0','-6','2',NULL,'sqrt(6)/6*sqrt(6)^L - sqrt(6)/6*(-sqrt(6))^L',NULL);
INSERT INTO "closed_forms" VALUES('cf-bwprnwpn7qch','9','9','0','3/2','(5 + 3*sqrt(5))/10*((9 + 3*sqrt(5))/2)^L + (5 - 3*sqrt(5))/10*((9 - 3*sqrt(5))/2)^L','3^L*U(L, 3/2)');
INSERT INTO "closed_forms" VALUES('cf-dcvg4ak7h3cf','6','8','1','3*sqrt(2)/4','1/2*4^L - 1/2*2^L','sqrt(8)^(L - 1)*U(L - 1, 3*sqrt(2)/4)');
INSERT INTO "closed_forms" VALUES('cf-gprd6n307x5r','10','20','-2','sqrt(5)/2','(5 + 3*sqrt(5))/10*(5 + sqrt(5))^L + (5 - 3*sqrt(5))/10*(5 - sqrt(5))^L','sqrt(20)^L*U(L, sqrt(5)/2) - 2*sqrt(20)^(L - 1)*U(L - 1, sqrt(5)/2)');
INSERT INTO "closed_forms" VALUES('cf-h89pb484nkkm','15','40','0','3*sqrt(10)/8','(13 + 3*sqrt(65))/26*((15 + sqrt(65))/2)^L + (13 - 3*sqrt(65))/26*((15 - sqrt(65))/2)^L','sqrt(40)^L*U(L, 3*sqrt(10)/8)');
INSERT INTO "closed_forms" VALUES('cf-pg65phr4xshf','4','0','0',NULL,'4^L',NULL);
INSERT INTO "closed_forms" VALUES('cf-ymxdmq4j4k0e','3','1','0','3/2','(5 + 3*sqrt(5))/10*((3 + sqrt(5))/2)^L + (5 - 3*sqrt(5))/10*((3 - sqrt(5))/2)^L','U(L, 3/2)');
INSERT INTO "closed_forms" VALUES('cf-yztr5jycrr11','1','-1','1',NULL,'(5 + 3*sqrt(5))/10*((1 + sqrt(5))/2)^L + (5 - 3*sqrt(5))/10*((1 - sqrt(5))/2)^L',NULL);
INSERT INTO "closed_forms" VALUES('cf-zedegftpptm5','110','1000','-55','11*sqrt(10)/20','1/2*100^L + 1/2*10^L','sqrt(1000)^L*U(L, 11*sqrt(10)/20) - 55*sqrt(1000)^(L - 1)*U(L - 1, 11*sqrt(10)/20)');
CREATE TABLE dispersions (
	label TEXT NOT NULL, 
	first_values TEXT, 
	limit_value TEXT, 
	regime TEXT NOT NULL CHECK (regime = 'over-dispersed' OR regime = 'Poisson' OR regime = 'under-dispersed' OR regime = 'undefined'), 
	PRIMARY KEY (label), 
	FOREIGN KEY(label) REFERENCES systems (label)
);
INSERT INTO "dispersions" VALUES('gpk-1-1-1','2/3,50/63,394/459,5146/5751,121910/132921,1362182/1461645','1','Poisson');
INSERT INTO "dispersions" VALUES('gpk-3-3-3','2/3,50/63,394/459,5146/5751,121910/132921,1362182/1461645','1','Poisson');
CREATE TABLE families (
	family TEXT NOT NULL, 
	title TEXT NOT NULL, 
	rule TEXT NOT NULL, 
	checksum TEXT NOT NULL, 
	PRIMARY KEY (family)
)
 WITHOUT ROWID

;
INSERT INTO "families" VALUES('add','Addition','The numbers are added column by column from the right, and may have leading zeros. No carry may take a forbidden value, not even the one out of the last column.','pbw2s5a9nam1');
INSERT INTO "families" VALUES('gpk','GEN/PROP/KILL','A GEN digit makes a carry, a KILL digit clears it and a PROP digit keeps it as it is. Carries are allowed; only a cascade, a PROP digit that meets a carry, is forbidden.','ef1afk2zvy6m');
INSERT INTO "families" VALUES('machine','Custom machine','The machine starts in state 0 and reads one digit at a time. It may neither enter a forbidden state nor take a forbidden step. A digit of weight w counts as w digits.','162a6md2t3p4');
INSERT INTO "families" VALUES('mul','Multiplication','The number is multiplied digit by digit from the right, and may have leading zeros. No carry may take a forbidden value, not even the one out of the last digit.','58fwbk4w0s7c');
INSERT INTO "families" VALUES('question','Question in arithmetic','Each number has L digits, and may have leading zeros unless a condition forbids them. The sum is worked out column by column from the right; a borrow is a carry of −1.','6j23h2wd43sv');
INSERT INTO "families" VALUES('ripple','Bounded ripples','A ripple is a GEN digit, which makes a carry, with all the PROP digits that directly follow it and pass that carry on. Its length counts the GEN. A KILL digit clears the carry.','k4y4d1k4m3x7');
CREATE TABLE formulas (
	k INTEGER NOT NULL, 
	forbidden TEXT NOT NULL, 
	recurrence_order INTEGER NOT NULL, 
	charpoly TEXT NOT NULL, 
	gf_numerator TEXT NOT NULL, 
	gf_denominator TEXT NOT NULL, 
	order_drops TEXT, 
	PRIMARY KEY (k, forbidden)
);
INSERT INTO "formulas" VALUES(3,'1',1,'1,-N*(N + 1)*(N + 2)/3,N^3*(N^2 + 2)/3','1','1,-N*(N^2 + 2)/3',NULL);
INSERT INTO "formulas" VALUES(3,'1,2',1,'1,-N*(N + 1)*(N + 2)/6','1','1,-N*(N + 1)*(N + 2)/6',NULL);
INSERT INTO "formulas" VALUES(3,'2',2,'1,-N*(5*N^2 + 3*N + 4)/6,N^3*(N + 1)*(2*N + 1)/6','1,-N','1,-N*(5*N^2 + 3*N + 4)/6,N^3*(N + 1)*(2*N + 1)/6',NULL);
INSERT INTO "formulas" VALUES(4,'2',3,'1,-N*(N + 1)*(13*N^2 + 5*N + 18)/24,N^3*(N^2 + 1)*(7*N^2 + 12*N + 17)/24,-N^6*(N + 1)*(6*N^2 - 5*N + 11)/24','1,-N*(N + 3)/2,-(N - 2)*N^3*(N + 1)/2','1,-N*(N + 1)*(13*N^2 + 5*N + 18)/24,N^3*(N^2 + 1)*(7*N^2 + 12*N + 17)/24,-N^6*(N + 1)*(6*N^2 - 5*N + 11)/24','2');
CREATE TABLE grids (
	options TEXT NOT NULL, 
	family TEXT NOT NULL, 
	size INTEGER NOT NULL CHECK (size > 0), 
	PRIMARY KEY (options), 
	FOREIGN KEY(family) REFERENCES families (family)
)
 WITHOUT ROWID

;
INSERT INTO "grids" VALUES('--summands 3 --bases 2 --forbidden all','add',3);
CREATE TABLE moves (
	operation TEXT NOT NULL, 
	source INTEGER NOT NULL, 
	target INTEGER NOT NULL, 
	blocked BOOLEAN NOT NULL, 
	digits TEXT NOT NULL, 
	example TEXT NOT NULL, 
	PRIMARY KEY (operation, source, target, blocked), 
	FOREIGN KEY(operation) REFERENCES operations (operation)
)
 WITHOUT ROWID

;
INSERT INTO "moves" VALUES('add-k3-n2',0,0,0,'4','0+0+0');
INSERT INTO "moves" VALUES('add-k3-n2',0,1,0,'4','1+1+0');
INSERT INTO "moves" VALUES('add-k3-n2',1,0,0,'1','0+0+0');
INSERT INTO "moves" VALUES('add-k3-n2',1,1,0,'6','1+0+0');
INSERT INTO "moves" VALUES('add-k3-n2',1,2,0,'1','1+1+1');
INSERT INTO "moves" VALUES('add-k3-n2',2,1,0,'4','0+0+0');
INSERT INTO "moves" VALUES('add-k3-n2',2,2,0,'4','1+1+0');
INSERT INTO "moves" VALUES('add-k4-n2',0,0,0,'5','0+0+0+0');
INSERT INTO "moves" VALUES('add-k4-n2',0,1,0,'10','1+1+0+0');
INSERT INTO "moves" VALUES('add-k4-n2',0,2,0,'1','1+1+1+1');
INSERT INTO "moves" VALUES('add-k4-n2',1,0,0,'1','0+0+0+0');
INSERT INTO "moves" VALUES('add-k4-n2',1,1,0,'10','1+0+0+0');
INSERT INTO "moves" VALUES('add-k4-n2',1,2,0,'5','1+1+1+0');
INSERT INTO "moves" VALUES('add-k4-n2',2,1,0,'5','0+0+0+0');
INSERT INTO "moves" VALUES('add-k4-n2',2,2,0,'10','1+1+0+0');
INSERT INTO "moves" VALUES('add-k4-n2',2,3,0,'1','1+1+1+1');
INSERT INTO "moves" VALUES('add-k4-n2',3,1,0,'1','0+0+0+0');
INSERT INTO "moves" VALUES('add-k4-n2',3,2,0,'10','1+0+0+0');
INSERT INTO "moves" VALUES('add-k4-n2',3,3,0,'5','1+1+1+0');
INSERT INTO "moves" VALUES('gpk-1-1-1',0,0,0,'2','KILL');
INSERT INTO "moves" VALUES('gpk-1-1-1',0,1,0,'1','GEN');
INSERT INTO "moves" VALUES('gpk-1-1-1',1,0,0,'1','KILL');
INSERT INTO "moves" VALUES('gpk-1-1-1',1,1,0,'1','GEN');
INSERT INTO "moves" VALUES('gpk-1-1-1',1,1,1,'1','PROP');
INSERT INTO "moves" VALUES('gpk-3-3-3',0,0,0,'6','KILL');
INSERT INTO "moves" VALUES('gpk-3-3-3',0,1,0,'3','GEN');
INSERT INTO "moves" VALUES('gpk-3-3-3',1,0,0,'3','KILL');
INSERT INTO "moves" VALUES('gpk-3-3-3',1,1,0,'3','GEN');
INSERT INTO "moves" VALUES('gpk-3-3-3',1,1,1,'3','PROP');
INSERT INTO "moves" VALUES('machine-v4gz2n8whm9r',0,0,1,'1','2');
INSERT INTO "moves" VALUES('machine-v4gz2n8whm9r',0,1,0,'2','0');
INSERT INTO "moves" VALUES('machine-v4gz2n8whm9r',1,0,0,'3','0');
INSERT INTO "moves" VALUES('machine-yqzscd8fd9r8',0,0,0,'3','0');
INSERT INTO "moves" VALUES('machine-yqzscd8fd9r8',0,1,0,'1','3');
INSERT INTO "moves" VALUES('machine-yqzscd8fd9r8',1,0,0,'1','0');
INSERT INTO "moves" VALUES('machine-yqzscd8fd9r8',1,1,0,'3','1');
INSERT INTO "moves" VALUES('machine-zffdec7w20jh',0,0,0,'5','1');
INSERT INTO "moves" VALUES('machine-zffdec7w20jh',0,1,0,'1','0');
INSERT INTO "moves" VALUES('machine-zffdec7w20jh',1,0,0,'2','2');
INSERT INTO "moves" VALUES('machine-zffdec7w20jh',1,1,0,'1','0');
INSERT INTO "moves" VALUES('machine-zffdec7w20jh',1,1,1,'3','1');
INSERT INTO "moves" VALUES('mul-k3-n2',0,0,0,'1','0');
INSERT INTO "moves" VALUES('mul-k3-n2',0,1,0,'1','1');
INSERT INTO "moves" VALUES('mul-k3-n2',1,0,0,'1','0');
INSERT INTO "moves" VALUES('mul-k3-n2',1,2,0,'1','1');
INSERT INTO "moves" VALUES('mul-k3-n2',2,1,0,'1','0');
INSERT INTO "moves" VALUES('mul-k3-n2',2,2,0,'1','1');
INSERT INTO "moves" VALUES('question-dr5dr1kg2gbk',0,0,0,'6','0,0');
INSERT INTO "moves" VALUES('question-dr5dr1kg2gbk',0,1,0,'3','0,1');
INSERT INTO "moves" VALUES('question-dr5dr1kg2gbk',1,2,0,'3','1,0');
INSERT INTO "moves" VALUES('question-dr5dr1kg2gbk',1,3,0,'6','0,0');
INSERT INTO "moves" VALUES('question-dr5dr1kg2gbk',2,2,0,'6','0,0');
INSERT INTO "moves" VALUES('question-dr5dr1kg2gbk',2,3,0,'3','0,1');
INSERT INTO "moves" VALUES('question-dr5dr1kg2gbk',3,3,0,'9','0,0');
INSERT INTO "moves" VALUES('question-s5k0d9x86xn3',0,1,0,'5','0');
INSERT INTO "moves" VALUES('question-s5k0d9x86xn3',0,3,0,'5','5');
INSERT INTO "moves" VALUES('question-s5k0d9x86xn3',1,2,0,'8','0');
INSERT INTO "moves" VALUES('question-s5k0d9x86xn3',1,3,0,'2','8');
INSERT INTO "moves" VALUES('question-s5k0d9x86xn3',2,2,0,'10','0');
INSERT INTO "moves" VALUES('question-s5k0d9x86xn3',3,3,0,'10','0');
INSERT INTO "moves" VALUES('question-x2ta8vrbbzr1',0,0,0,'55','0,0');
INSERT INTO "moves" VALUES('question-x2ta8vrbbzr1',0,1,0,'45','1,9');
INSERT INTO "moves" VALUES('question-x2ta8vrbbzr1',1,0,0,'45','0,0');
INSERT INTO "moves" VALUES('question-x2ta8vrbbzr1',1,1,0,'55','0,9');
INSERT INTO "moves" VALUES('ripple-1-2-1-m2',0,0,0,'3','KILL');
INSERT INTO "moves" VALUES('ripple-1-2-1-m2',0,1,0,'1','GEN');
INSERT INTO "moves" VALUES('ripple-1-2-1-m2',1,0,0,'1','KILL');
INSERT INTO "moves" VALUES('ripple-1-2-1-m2',1,1,0,'1','GEN');
INSERT INTO "moves" VALUES('ripple-1-2-1-m2',1,2,0,'2','PROP');
INSERT INTO "moves" VALUES('ripple-1-2-1-m2',2,0,0,'1','KILL');
INSERT INTO "moves" VALUES('ripple-1-2-1-m2',2,1,0,'1','GEN');
INSERT INTO "moves" VALUES('ripple-1-2-1-m2',2,2,1,'2','PROP');
CREATE TABLE oeis_entries (
	a_number TEXT NOT NULL, 
	terms TEXT NOT NULL, 
	name TEXT, 
	checksum TEXT NOT NULL, 
	PRIMARY KEY (a_number)
);
INSERT INTO "oeis_entries" VALUES('A000302','1,4,16,64,256,1024,4096,16384,65536,262144,1048576,4194304,16777216,67108864,268435456,1073741824,4294967296,17179869184,68719476736,274877906944,1099511627776,4398046511104,17592186044416,70368744177664,281474976710656,1125899906842624,4503599627370496',NULL,'atc38fs3fsq7');
INSERT INTO "oeis_entries" VALUES('A001316','1,2,2,4,2,4,4,8,2,4,4,8,4,8,8,16,2,4,4,8,4,8,8,16,4,8,8,16,8,16,16,32,2,4,4,8,4,8,8,16,4,8,8,16,8,16,16,32,4,8,8,16,8,16,16,32,8,16,16,32,16,32,32,64,2,4,4,8,4,8,8,16,4,8,8,16,8,16,16,32',NULL,'kx3zasrhqms9');
INSERT INTO "oeis_entries" VALUES('A001906','0,1,3,8,21,55,144,377,987,2584,6765,17711,46368,121393,317811,832040,2178309,5702887,14930352,39088169,102334155,267914296,701408733,1836311903,4807526976,12586269025,32951280099,86267571272,225851433717,591286729879,1548008755920,4052739537881,10610209857723',NULL,'sp2qjbcshdp5');
INSERT INTO "oeis_entries" VALUES('A003714','0,1,2,4,5,8,9,10,16,17,18,20,21,32,33,34,36,37,40,41,42,64,65,66,68,69,72,73,74,80,81,82,84,85,128,129,130,132,133,136,137,138,144,145,146,148,149,160,161,162,164,165,168,169,170,256,257,258,260,261,264,265,266,272,273,274,276,277,288,289,290,292,293,296,297',NULL,'378hhhq1zy4b');
INSERT INTO "oeis_entries" VALUES('A020695','2,3,5,8,13,21,34,55,89,144,233,377,610,987,1597,2584,4181,6765,10946,17711,28657,46368,75025,121393,196418,317811,514229,832040,1346269,2178309,3524578,5702887,9227465,14930352,24157817,39088169,63245986,102334155,165580141,267914296,433494437,701408733',NULL,'xre0prmzdw18');
INSERT INTO "oeis_entries" VALUES('A020712','5,8,13,21,34,55,89,144,233,377,610,987,1597,2584,4181,6765,10946,17711,28657,46368,75025,121393,196418,317811,514229,832040,1346269,2178309,3524578,5702887,9227465,14930352,24157817,39088169,63245986,102334155,165580141,267914296,433494437,701408733',NULL,'gfg03zndb511');
INSERT INTO "oeis_entries" VALUES('A027868','0,0,0,0,0,1,1,1,1,1,2,2,2,2,2,3,3,3,3,3,4,4,4,4,4,6,6,6,6,6,7,7,7,7,7,8,8,8,8,8,9,9,9,9,9,10,10,10,10,10,12,12,12,12,12,13,13,13,13,13,14,14,14,14,14,15,15,15,15,15,16,16,16,16,16,18,18,18,18,18',NULL,'7fwh6e6g4qx5');
INSERT INTO "oeis_entries" VALUES('A037156','1,55,5050,500500,50005000,5000050000,500000500000,50000005000000,5000000050000000,500000000500000000,50000000005000000000,5000000000050000000000,500000000000500000000000,50000000000005000000000000,5000000000000050000000000000',NULL,'8zfxk10jwyhb');
INSERT INTO "oeis_entries" VALUES('A093132','1,8,60,440,3200,23200,168000,1216000,8800000,63680000,460800000,3334400000,24128000000,174592000000,1263360000000,9141760000000,66150400000000,478668800000000,3463680000000000,25063424000000000,181360640000000000,1312337920000000000,9496166400000000000',NULL,'znny3gfhakhr');
INSERT INTO "oeis_entries" VALUES('A138395','1,6,33,180,981,5346,29133,158760,865161,4714686,25692633,140011740,762992541,4157920026,22658542533,123477495120,672889343121,3666903573366,19982753410833,108895809744900,593426598236901,3233872160186706,17622953166409533,96036102517897080,523347755608153881',NULL,'sck5y2z3rfmr');
INSERT INTO "oeis_entries" VALUES('A202278','0,1,2,3,5,8,13,21,34,55,89',NULL,'j17hjajpnnys');
CREATE TABLE oeis_matches (
	sequence_id TEXT NOT NULL, 
	a_number TEXT NOT NULL, 
	shift INTEGER NOT NULL, 
	terms_compared INTEGER NOT NULL, 
	PRIMARY KEY (sequence_id, a_number), 
	FOREIGN KEY(sequence_id) REFERENCES sequences (sequence_id), 
	FOREIGN KEY(a_number) REFERENCES oeis_entries (a_number)
)
 WITHOUT ROWID

;
INSERT INTO "oeis_matches" VALUES('cf-0qk108g166zc','A138395',0,25);
INSERT INTO "oeis_matches" VALUES('cf-gprd6n307x5r','A093132',0,23);
INSERT INTO "oeis_matches" VALUES('cf-pg65phr4xshf','A000302',0,27);
INSERT INTO "oeis_matches" VALUES('cf-ymxdmq4j4k0e','A001906',1,32);
INSERT INTO "oeis_matches" VALUES('cf-yztr5jycrr11','A020695',-1,42);
INSERT INTO "oeis_matches" VALUES('cf-yztr5jycrr11','A020712',-3,40);
INSERT INTO "oeis_matches" VALUES('cf-yztr5jycrr11','A202278',1,10);
INSERT INTO "oeis_matches" VALUES('cf-zedegftpptm5','A037156',0,15);
CREATE TABLE operations (
	operation TEXT NOT NULL, 
	family TEXT NOT NULL, 
	chain_class TEXT NOT NULL, 
	states INTEGER NOT NULL CHECK (states > 0), 
	description TEXT NOT NULL, 
	k INTEGER, 
	n INTEGER, 
	gen INTEGER, 
	prop INTEGER, 
	kill INTEGER, 
	definition TEXT, 
	accepting TEXT, 
	question TEXT, 
	checksum TEXT NOT NULL, 
	PRIMARY KEY (operation), 
	FOREIGN KEY(family) REFERENCES families (family), 
	FOREIGN KEY(chain_class) REFERENCES chain_classes (chain_class)
);
INSERT INTO "operations" VALUES('add-k3-n2','add','ch-dt00qq4kma56',3,'Number of ways to add 3 numbers of L digits in base 2 with no carry in {F}',3,2,NULL,NULL,NULL,NULL,NULL,NULL,'7y5eyc6ya8tv');
INSERT INTO "operations" VALUES('add-k4-n2','add','ch-n2egt7mcznd0',4,'Number of ways to add 4 numbers of L digits in base 2 with no carry in {F}',4,2,NULL,NULL,NULL,NULL,NULL,NULL,'e0jrn80chss8');
INSERT INTO "operations" VALUES('gpk-1-1-1','gpk','ch-5hqgwgnyytn6',2,'Number of words of length L over 1 GEN, 1 PROP and 1 KILL digits in which no carry is passed on',NULL,3,1,1,1,NULL,NULL,NULL,'bdqrevnfsm90');
INSERT INTO "operations" VALUES('gpk-3-3-3','gpk','ch-5hqgwgnyytn6',2,'Number of words of length L over 3 GEN, 3 PROP and 3 KILL digits in which no carry is passed on',NULL,9,3,3,3,NULL,NULL,NULL,'bxtdadgxk07w');
INSERT INTO "operations" VALUES('machine-v4gz2n8whm9r','machine','ch-qg2cgxnpyzmw',2,'Number of words of length L that a 2-state, 3-digit machine reads with no forbidden step, ending in an accepting state',NULL,NULL,NULL,NULL,NULL,'{"next":[[1,1,0],[0,0,0]],"weights":["1","1","1"],"forbid_states":[],"forbid_steps":[[0,2]],"accept_states":[1]}','1',NULL,'j54xaz02jjv9');
INSERT INTO "operations" VALUES('machine-yqzscd8fd9r8','machine','ch-3av071hzy9m7',2,'Number of words of length L that a 2-state, 4-digit machine reads with no forbidden step, ending in an accepting state',NULL,NULL,NULL,NULL,NULL,'{"next":[[0,0,0,1],[0,1,1,1]],"weights":["1","1","1","1"],"forbid_states":[],"forbid_steps":[],"accept_states":[1]}','1',NULL,'6trgnap4rh74');
INSERT INTO "operations" VALUES('machine-zffdec7w20jh','machine','ch-3av071hzy9m7',2,'Number of words of length L that a 2-state, 3-digit machine reads with no forbidden step, counted with their weights',NULL,NULL,NULL,NULL,NULL,'{"next":[[1,0,0],[1,1,0]],"weights":["1","3","2"],"forbid_states":[],"forbid_steps":[[1,1]]}',NULL,NULL,'mgmz289y240k');
INSERT INTO "operations" VALUES('mul-k3-n2','mul','ch-8v8bxaaz3ydn',3,'Number of L-digit numbers in base 2 whose multiplication by 3 has no carry in {F}',3,2,NULL,NULL,NULL,NULL,NULL,NULL,'k8hw3ng7yvaw');
INSERT INTO "operations" VALUES('question-dr5dr1kg2gbk','question','ch-34vpp539dzxa',4,'Number of subtractions x − y of L-digit numbers in base 3 with x ≥ y and exactly 1 borrow',NULL,3,NULL,NULL,NULL,NULL,'2','x - y in base 3 where x >= y, carries = 1','jyxyp3jazrf4');
INSERT INTO "operations" VALUES('question-s5k0d9x86xn3','question','ch-9axq5ghyv9c7',4,'Number of additions x + (25), for L-digit numbers x, in base 10 with no carry',NULL,10,NULL,NULL,NULL,NULL,NULL,'x + (25) in base 10 where carries = 0','6zjs5cy3t2t6');
INSERT INTO "operations" VALUES('question-x2ta8vrbbzr1','question','ch-q91b59xbg8rk',2,'Number of additions x + y of L-digit numbers in base 10 with no overflow',NULL,10,NULL,NULL,NULL,NULL,'0','x + y in base 10 where no overflow','fabbrq45fb24');
INSERT INTO "operations" VALUES('ripple-1-2-1-m2','ripple','ch-7dat2a3yg8yc',3,'Number of words of length L over 1 GEN, 2 PROP and 1 KILL digits with no ripple longer than 2',NULL,4,1,2,1,NULL,NULL,NULL,'186ts1cjg2rc');
CREATE TABLE scalings (
	base INTEGER NOT NULL, 
	adding TEXT NOT NULL, 
	doubling TEXT NOT NULL, 
	holds BOOLEAN NOT NULL, 
	PRIMARY KEY (base), 
	FOREIGN KEY(adding) REFERENCES systems (label), 
	FOREIGN KEY(doubling) REFERENCES systems (label)
)
 WITHOUT ROWID

;
INSERT INTO "scalings" VALUES(3,'gpk-3-3-3','gpk-1-1-1',1);
CREATE TABLE sequences (
	sequence_id TEXT NOT NULL, 
	recurrence_order INTEGER NOT NULL CHECK (recurrence_order > 0), 
	chebyshev TEXT NOT NULL CHECK (chebyshev = 'geometric' OR chebyshev = 'chebyshev' OR chebyshev = 'mixed' OR chebyshev = 'none'), 
	growth REAL, 
	growth_decimal TEXT NOT NULL, 
	multiplicity INTEGER NOT NULL, 
	period INTEGER NOT NULL, 
	constants TEXT, 
	signature TEXT NOT NULL, 
	gf_numerator TEXT NOT NULL, 
	gf_denominator TEXT NOT NULL, 
	terms TEXT NOT NULL, 
	PRIMARY KEY (sequence_id)
);
INSERT INTO "sequences" VALUES('cf-0qk108g166zc',2,'chebyshev',5.44948974278318,'5.44948974278318',1,1,'1.11237243569579','6,-3','1','1,-6,3','1,6,33,180,981,5346,29133,158760');
INSERT INTO "sequences" VALUES('cf-9m2q98b51wtn',2,'none',2.44948974278318,'2.44948974278318',1,2,'0,0.816496580927726','0,6','0,2','1,0,-6','0,2,0,12,0,72,0,432');
INSERT INTO "sequences" VALUES('cf-bwprnwpn7qch',2,'chebyshev',7.85410196624968,'7.85410196624968',1,1,'1.17082039324994','9,-9','1','1,-9,9','1,9,72,567,4455,34992,274833,2158569');
INSERT INTO "sequences" VALUES('cf-dcvg4ak7h3cf',2,'none',4.0,'4.00000000000000',1,1,'0.500000000000000','6,-8','0,1','1,-6,8','0,1,6,28,120,496,2016,8128');
INSERT INTO "sequences" VALUES('cf-gprd6n307x5r',2,'mixed',7.23606797749979,'7.23606797749979',1,1,'1.17082039324994','10,-20','1,-2','1,-10,20','1,8,60,440,3200,23200,168000,1216000');
INSERT INTO "sequences" VALUES('cf-h89pb484nkkm',2,'chebyshev',11.5311288741493,'11.5311288741493',1,1,'1.43026050941906','15,-40','1','1,-15,40','1,15,185,2175,25225,291375,3361625,38769375');
INSERT INTO "sequences" VALUES('cf-p8zc06m6v5yx',3,'none',10.0,'10.0000000000000',1,1,'0.400000000000000','10,0,0','1,-5,-10','1,-10','1,5,40,400,4000,40000,400000,4000000');
INSERT INTO "sequences" VALUES('cf-pg65phr4xshf',1,'geometric',4.0,'4.00000000000000',1,1,'1.00000000000000','4','1','1,-4','1,4,16,64,256,1024,4096,16384');
INSERT INTO "sequences" VALUES('cf-qn31xxhxkhgn',3,'none',6.0,'6.00000000000000',2,1,'0.250000000000000','12,-36,0','0,0,9','1,-12,36','0,0,9,108,972,7776,58320,419904');
INSERT INTO "sequences" VALUES('cf-x593djnw158z',3,'none',3.70927535943692,'3.70927535943692',1,1,'1.18589565614216','4,0,-4','1','1,-4,0,4','1,4,16,60,224,832,3088,11456');
INSERT INTO "sequences" VALUES('cf-ymxdmq4j4k0e',2,'chebyshev',2.61803398874989,'2.61803398874989',1,1,'1.17082039324994','3,-1','1','1,-3,1','1,3,8,21,55,144,377,987');
INSERT INTO "sequences" VALUES('cf-yztr5jycrr11',2,'none',1.61803398874989,'1.61803398874989',1,1,'1.17082039324994','1,1','1,1','1,-1,-1','1,2,3,5,8,13,21,34');
INSERT INTO "sequences" VALUES('cf-zedegftpptm5',2,'mixed',100.0,'100.000000000000',1,1,'0.500000000000000','110,-1000','1,-55','1,-110,1000','1,55,5050,500500,50005000,5000050000,500000500000,50000005000000');
CREATE TABLE settings (
	name TEXT NOT NULL, 
	value TEXT NOT NULL, 
	PRIMARY KEY (name)
)
 WITHOUT ROWID

;
INSERT INTO "settings" VALUES('terms','8');
CREATE TABLE shadow_classes (
	shadow_class TEXT NOT NULL, 
	dimension INTEGER NOT NULL CHECK (dimension > 0), 
	irreducible BOOLEAN NOT NULL, 
	h1 BOOLEAN NOT NULL, 
	charpoly TEXT NOT NULL, 
	factors TEXT, 
	invariant_factors TEXT, 
	PRIMARY KEY (shadow_class)
);
INSERT INTO "shadow_classes" VALUES('sh-4mb3jhxqg79j',2,1,1,'1,-9,9',NULL,NULL);
INSERT INTO "shadow_classes" VALUES('sh-5qa54mwgpyk3',3,0,0,'1,-12,36,0','1,-6;1,-6;1,0',NULL);
INSERT INTO "shadow_classes" VALUES('sh-627b31s8y1d9',2,1,1,'1,-3,1',NULL,NULL);
INSERT INTO "shadow_classes" VALUES('sh-7wh0g30f27tt',3,0,1,'1,-20,115,-200','1,-5;1,-15,40',NULL);
INSERT INTO "shadow_classes" VALUES('sh-8fx7yv8tna5v',2,1,1,'1,-1,-1',NULL,NULL);
INSERT INTO "shadow_classes" VALUES('sh-8tp1k6x3q7ya',3,1,1,'1,-4,0,4',NULL,NULL);
INSERT INTO "shadow_classes" VALUES('sh-bkbnq3q4wjp6',2,0,1,'1,-6,8','1,-4;1,-2',NULL);
INSERT INTO "shadow_classes" VALUES('sh-c7xqp4zanvcj',2,0,1,'1,-110,1000','1,-100;1,-10',NULL);
INSERT INTO "shadow_classes" VALUES('sh-ec4eg6my1vy6',2,1,1,'1,0,-6',NULL,NULL);
INSERT INTO "shadow_classes" VALUES('sh-ejpnwq1sfq81',2,1,1,'1,-6,3',NULL,NULL);
INSERT INTO "shadow_classes" VALUES('sh-khcd2z731chb',2,0,0,'1,-8,16','1,-4;1,-4','1,-4;1,-4');
INSERT INTO "shadow_classes" VALUES('sh-m7wd5181t7bp',1,1,1,'1,-4',NULL,NULL);
INSERT INTO "shadow_classes" VALUES('sh-vmfz558sn0d3',2,1,1,'1,-10,20',NULL,NULL);
INSERT INTO "shadow_classes" VALUES('sh-yw70fvt6c2xg',3,0,0,'1,-10,0,0','1,-10;1,0;1,0',NULL);
CREATE TABLE sigmas (
	d INTEGER NOT NULL, 
	sigma INTEGER NOT NULL, 
	PRIMARY KEY (d)
)
 WITHOUT ROWID

;
INSERT INTO "sigmas" VALUES(0,0);
INSERT INTO "sigmas" VALUES(1,2);
INSERT INTO "sigmas" VALUES(2,3);
INSERT INTO "sigmas" VALUES(3,4);
INSERT INTO "sigmas" VALUES(4,4);
INSERT INTO "sigmas" VALUES(5,6);
INSERT INTO "sigmas" VALUES(6,5);
INSERT INTO "sigmas" VALUES(7,8);
INSERT INTO "sigmas" VALUES(8,6);
INSERT INTO "sigmas" VALUES(9,6);
INSERT INTO "sigmas" VALUES(10,7);
INSERT INTO "sigmas" VALUES(11,12);
INSERT INTO "sigmas" VALUES(12,7);
INSERT INTO "sigmas" VALUES(13,14);
INSERT INTO "sigmas" VALUES(14,9);
INSERT INTO "sigmas" VALUES(15,8);
INSERT INTO "sigmas" VALUES(16,8);
INSERT INTO "sigmas" VALUES(17,18);
INSERT INTO "sigmas" VALUES(18,9);
INSERT INTO "sigmas" VALUES(19,20);
INSERT INTO "sigmas" VALUES(20,9);
INSERT INTO "sigmas" VALUES(21,10);
INSERT INTO "sigmas" VALUES(22,13);
INSERT INTO "sigmas" VALUES(23,24);
INSERT INTO "sigmas" VALUES(24,10);
INSERT INTO "sigmas" VALUES(25,10);
INSERT INTO "sigmas" VALUES(26,15);
INSERT INTO "sigmas" VALUES(27,12);
INSERT INTO "sigmas" VALUES(28,11);
INSERT INTO "sigmas" VALUES(29,30);
INSERT INTO "sigmas" VALUES(30,11);
INSERT INTO "sigmas" VALUES(31,32);
INSERT INTO "sigmas" VALUES(32,12);
INSERT INTO "sigmas" VALUES(33,14);
INSERT INTO "sigmas" VALUES(34,19);
INSERT INTO "sigmas" VALUES(35,12);
INSERT INTO "sigmas" VALUES(36,12);
INSERT INTO "sigmas" VALUES(37,38);
INSERT INTO "sigmas" VALUES(38,21);
INSERT INTO "sigmas" VALUES(39,16);
INSERT INTO "sigmas" VALUES(40,13);
INSERT INTO "sigmas" VALUES(41,42);
INSERT INTO "sigmas" VALUES(42,13);
INSERT INTO "sigmas" VALUES(43,44);
INSERT INTO "sigmas" VALUES(44,15);
INSERT INTO "sigmas" VALUES(45,14);
INSERT INTO "sigmas" VALUES(46,25);
INSERT INTO "sigmas" VALUES(47,48);
INSERT INTO "sigmas" VALUES(48,14);
INSERT INTO "sigmas" VALUES(49,14);
INSERT INTO "sigmas" VALUES(50,15);
INSERT INTO "sigmas" VALUES(51,20);
INSERT INTO "sigmas" VALUES(52,17);
INSERT INTO "sigmas" VALUES(53,54);
INSERT INTO "sigmas" VALUES(54,15);
INSERT INTO "sigmas" VALUES(55,16);
INSERT INTO "sigmas" VALUES(56,15);
INSERT INTO "sigmas" VALUES(57,22);
INSERT INTO "sigmas" VALUES(58,31);
INSERT INTO "sigmas" VALUES(59,60);
INSERT INTO "sigmas" VALUES(60,16);
INSERT INTO "sigmas" VALUES(61,62);
INSERT INTO "sigmas" VALUES(62,33);
INSERT INTO "sigmas" VALUES(63,16);
INSERT INTO "sigmas" VALUES(64,16);
INSERT INTO "sigmas" VALUES(65,18);
INSERT INTO "sigmas" VALUES(66,17);
INSERT INTO "sigmas" VALUES(67,68);
INSERT INTO "sigmas" VALUES(68,21);
INSERT INTO "sigmas" VALUES(69,26);
INSERT INTO "sigmas" VALUES(70,17);
INSERT INTO "sigmas" VALUES(71,72);
INSERT INTO "sigmas" VALUES(72,17);
INSERT INTO "sigmas" VALUES(73,74);
INSERT INTO "sigmas" VALUES(74,39);
INSERT INTO "sigmas" VALUES(75,20);
INSERT INTO "sigmas" VALUES(76,23);
INSERT INTO "sigmas" VALUES(77,18);
INSERT INTO "sigmas" VALUES(78,19);
INSERT INTO "sigmas" VALUES(79,80);
INSERT INTO "sigmas" VALUES(80,18);
INSERT INTO "sigmas" VALUES(81,18);
INSERT INTO "sigmas" VALUES(82,43);
INSERT INTO "sigmas" VALUES(83,84);
INSERT INTO "sigmas" VALUES(84,19);
INSERT INTO "sigmas" VALUES(85,22);
INSERT INTO "sigmas" VALUES(86,45);
INSERT INTO "sigmas" VALUES(87,32);
INSERT INTO "sigmas" VALUES(88,19);
INSERT INTO "sigmas" VALUES(89,90);
INSERT INTO "sigmas" VALUES(90,19);
INSERT INTO "sigmas" VALUES(91,20);
INSERT INTO "sigmas" VALUES(92,27);
INSERT INTO "sigmas" VALUES(93,34);
INSERT INTO "sigmas" VALUES(94,49);
INSERT INTO "sigmas" VALUES(95,24);
INSERT INTO "sigmas" VALUES(96,20);
INSERT INTO "sigmas" VALUES(97,98);
INSERT INTO "sigmas" VALUES(98,21);
INSERT INTO "sigmas" VALUES(99,20);
INSERT INTO "sigmas" VALUES(100,20);
INSERT INTO "sigmas" VALUES(101,102);
INSERT INTO "sigmas" VALUES(102,23);
INSERT INTO "sigmas" VALUES(103,104);
INSERT INTO "sigmas" VALUES(104,21);
INSERT INTO "sigmas" VALUES(105,22);
INSERT INTO "sigmas" VALUES(106,55);
INSERT INTO "sigmas" VALUES(107,108);
INSERT INTO "sigmas" VALUES(108,21);
INSERT INTO "sigmas" VALUES(109,110);
INSERT INTO "sigmas" VALUES(110,21);
INSERT INTO "sigmas" VALUES(111,40);
INSERT INTO "sigmas" VALUES(112,22);
INSERT INTO "sigmas" VALUES(113,114);
INSERT INTO "sigmas" VALUES(114,25);
INSERT INTO "sigmas" VALUES(115,28);
INSERT INTO "sigmas" VALUES(116,33);
INSERT INTO "sigmas" VALUES(117,22);
INSERT INTO "sigmas" VALUES(118,61);
INSERT INTO "sigmas" VALUES(119,24);
INSERT INTO "sigmas" VALUES(120,22);
INSERT INTO "sigmas" VALUES(121,22);
INSERT INTO "sigmas" VALUES(122,63);
INSERT INTO "sigmas" VALUES(123,44);
INSERT INTO "sigmas" VALUES(124,35);
INSERT INTO "sigmas" VALUES(125,30);
INSERT INTO "sigmas" VALUES(126,23);
INSERT INTO "sigmas" VALUES(127,128);
INSERT INTO "sigmas" VALUES(128,24);
INSERT INTO "sigmas" VALUES(129,46);
INSERT INTO "sigmas" VALUES(130,23);
INSERT INTO "sigmas" VALUES(131,132);
INSERT INTO "sigmas" VALUES(132,23);
INSERT INTO "sigmas" VALUES(133,26);
INSERT INTO "sigmas" VALUES(134,69);
INSERT INTO "sigmas" VALUES(135,24);
INSERT INTO "sigmas" VALUES(136,25);
INSERT INTO "sigmas" VALUES(137,138);
INSERT INTO "sigmas" VALUES(138,29);
INSERT INTO "sigmas" VALUES(139,140);
INSERT INTO "sigmas" VALUES(140,24);
INSERT INTO "sigmas" VALUES(141,50);
INSERT INTO "sigmas" VALUES(142,73);
INSERT INTO "sigmas" VALUES(143,24);
INSERT INTO "sigmas" VALUES(144,24);
INSERT INTO "sigmas" VALUES(145,34);
INSERT INTO "sigmas" VALUES(146,75);
INSERT INTO "sigmas" VALUES(147,28);
INSERT INTO "sigmas" VALUES(148,41);
INSERT INTO "sigmas" VALUES(149,150);
INSERT INTO "sigmas" VALUES(150,25);
INSERT INTO "sigmas" VALUES(151,152);
INSERT INTO "sigmas" VALUES(152,27);
INSERT INTO "sigmas" VALUES(153,26);
INSERT INTO "sigmas" VALUES(154,25);
INSERT INTO "sigmas" VALUES(155,36);
INSERT INTO "sigmas" VALUES(156,25);
INSERT INTO "sigmas" VALUES(157,158);
INSERT INTO "sigmas" VALUES(158,81);
INSERT INTO "sigmas" VALUES(159,56);
INSERT INTO "sigmas" VALUES(160,26);
INSERT INTO "sigmas" VALUES(161,30);
INSERT INTO "sigmas" VALUES(162,27);
INSERT INTO "sigmas" VALUES(163,164);
INSERT INTO "sigmas" VALUES(164,45);
INSERT INTO "sigmas" VALUES(165,26);
INSERT INTO "sigmas" VALUES(166,85);
INSERT INTO "sigmas" VALUES(167,168);
INSERT INTO "sigmas" VALUES(168,26);
INSERT INTO "sigmas" VALUES(169,26);
INSERT INTO "sigmas" VALUES(170,27);
INSERT INTO "sigmas" VALUES(171,28);
INSERT INTO "sigmas" VALUES(172,47);
INSERT INTO "sigmas" VALUES(173,174);
INSERT INTO "sigmas" VALUES(174,35);
INSERT INTO "sigmas" VALUES(175,32);
INSERT INTO "sigmas" VALUES(176,27);
INSERT INTO "sigmas" VALUES(177,62);
INSERT INTO "sigmas" VALUES(178,91);
INSERT INTO "sigmas" VALUES(179,180);
INSERT INTO "sigmas" VALUES(180,27);
INSERT INTO "sigmas" VALUES(181,182);
INSERT INTO "sigmas" VALUES(182,27);
INSERT INTO "sigmas" VALUES(183,64);
INSERT INTO "sigmas" VALUES(184,31);
INSERT INTO "sigmas" VALUES(185,42);
INSERT INTO "sigmas" VALUES(186,37);
INSERT INTO "sigmas" VALUES(187,28);
INSERT INTO "sigmas" VALUES(188,51);
INSERT INTO "sigmas" VALUES(189,30);
INSERT INTO "sigmas" VALUES(190,29);
INSERT INTO "sigmas" VALUES(191,192);
INSERT INTO "sigmas" VALUES(192,28);
INSERT INTO "sigmas" VALUES(193,194);
INSERT INTO "sigmas" VALUES(194,99);
INSERT INTO "sigmas" VALUES(195,28);
INSERT INTO "sigmas" VALUES(196,28);
INSERT INTO "sigmas" VALUES(197,198);
INSERT INTO "sigmas" VALUES(198,29);
INSERT INTO "sigmas" VALUES(199,200);
INSERT INTO "sigmas" VALUES(200,30);
INSERT INTO "sigmas" VALUES(201,70);
INSERT INTO "sigmas" VALUES(202,103);
INSERT INTO "sigmas" VALUES(203,36);
INSERT INTO "sigmas" VALUES(204,29);
INSERT INTO "sigmas" VALUES(205,46);
INSERT INTO "sigmas" VALUES(206,105);
INSERT INTO "sigmas" VALUES(207,32);
INSERT INTO "sigmas" VALUES(208,29);
INSERT INTO "sigmas" VALUES(209,30);
INSERT INTO "sigmas" VALUES(210,29);
INSERT INTO "sigmas" VALUES(211,212);
INSERT INTO "sigmas" VALUES(212,57);
INSERT INTO "sigmas" VALUES(213,74);
INSERT INTO "sigmas" VALUES(214,109);
INSERT INTO "sigmas" VALUES(215,48);
INSERT INTO "sigmas" VALUES(216,30);
INSERT INTO "sigmas" VALUES(217,38);
INSERT INTO "sigmas" VALUES(218,111);
INSERT INTO "sigmas" VALUES(219,76);
INSERT INTO "sigmas" VALUES(220,31);
INSERT INTO "sigmas" VALUES(221,30);
INSERT INTO "sigmas" VALUES(222,43);
INSERT INTO "sigmas" VALUES(223,224);
INSERT INTO "sigmas" VALUES(224,30);
INSERT INTO "sigmas" VALUES(225,30);
INSERT INTO "sigmas" VALUES(226,115);
INSERT INTO "sigmas" VALUES(227,228);
INSERT INTO "sigmas" VALUES(228,31);
INSERT INTO "sigmas" VALUES(229,230);
INSERT INTO "sigmas" VALUES(230,33);
INSERT INTO "sigmas" VALUES(231,32);
INSERT INTO "sigmas" VALUES(232,37);
INSERT INTO "sigmas" VALUES(233,234);
INSERT INTO "sigmas" VALUES(234,31);
INSERT INTO "sigmas" VALUES(235,52);
INSERT INTO "sigmas" VALUES(236,63);
INSERT INTO "sigmas" VALUES(237,82);
INSERT INTO "sigmas" VALUES(238,31);
INSERT INTO "sigmas" VALUES(239,240);
INSERT INTO "sigmas" VALUES(240,31);
INSERT INTO "sigmas" VALUES(241,242);
INSERT INTO "sigmas" VALUES(242,33);
INSERT INTO "sigmas" VALUES(243,36);
INSERT INTO "sigmas" VALUES(244,65);
INSERT INTO "sigmas" VALUES(245,42);
INSERT INTO "sigmas" VALUES(246,47);
INSERT INTO "sigmas" VALUES(247,32);
INSERT INTO "sigmas" VALUES(248,39);
INSERT INTO "sigmas" VALUES(249,86);
INSERT INTO "sigmas" VALUES(250,35);
INSERT INTO "sigmas" VALUES(251,252);
INSERT INTO "sigmas" VALUES(252,32);
INSERT INTO "sigmas" VALUES(253,34);
INSERT INTO "sigmas" VALUES(254,129);
INSERT INTO "sigmas" VALUES(255,32);
INSERT INTO "sigmas" VALUES(256,32);
CREATE TABLE spectra (
	k INTEGER NOT NULL, 
	j INTEGER NOT NULL, 
	weight TEXT NOT NULL, 
	u TEXT NOT NULL, 
	v TEXT NOT NULL, 
	q TEXT NOT NULL, 
	deviation TEXT NOT NULL, 
	reversible BOOLEAN NOT NULL, 
	PRIMARY KEY (k, j)
);
INSERT INTO "spectra" VALUES(3,0,'1/6','1/6,2/3,1/6','1,1,1','1','0',1);
INSERT INTO "spectra" VALUES(3,1,'1/2','1/2,0,-1/2','1,0,-1','1,-1','0',1);
INSERT INTO "spectra" VALUES(3,2,'1/3','1/3,-2/3,1/3','1,-1/2,1','1,-1,1','3',1);
INSERT INTO "spectra" VALUES(4,0,'1/24','1/24,11/24,11/24,1/24','1,1,1,1','1','0',0);
INSERT INTO "spectra" VALUES(4,1,'1/4','1/4,3/4,-3/4,-1/4','1,1/3,-1/3,-1','1,-1','0',0);
INSERT INTO "spectra" VALUES(4,2,'11/24','11/24,-11/24,-11/24,11/24','1,-1/11,-1/11,1','1,-14/11,1','32/11',0);
INSERT INTO "spectra" VALUES(4,3,'1/4','1/4,-3/4,3/4,-1/4','1,-1/3,1/3,-1','1,-1,1,-1','16',0);
CREATE TABLE state_reductions (
	label TEXT NOT NULL, 
	reachable_states INTEGER NOT NULL, 
	merged_states INTEGER NOT NULL, 
	PRIMARY KEY (label), 
	FOREIGN KEY(label) REFERENCES systems (label)
)
 WITHOUT ROWID

;
INSERT INTO "state_reductions" VALUES('add-k3-n2-f1',1,1);
INSERT INTO "state_reductions" VALUES('add-k4-n2-f2',2,2);
CREATE TABLE statements (
	statement TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	reference TEXT NOT NULL, 
	claim TEXT NOT NULL, 
	checked_range TEXT NOT NULL, 
	cases INTEGER NOT NULL CHECK (cases > 0), 
	verdict TEXT NOT NULL CHECK (verdict = 'confirmed on this range' OR verdict = 'needs correcting'), 
	counterexample TEXT, 
	correction TEXT, 
	weight TEXT, 
	checksum TEXT NOT NULL, 
	PRIMARY KEY (statement)
);
INSERT INTO "statements" VALUES('abstract-sign',19,'Abstract','Σ u_j[i] xⁱ = c(k, j) (x − 1)ʲ A_(k−j)(x).','2 ≤ k ≤ 9, every j',44,'needs correcting','k = 2, j = 1: as printed (-1/2, 1/2), computed (1/2, -1/2)','The factor is (1 − x)ʲ, as in Proposition 4.1.','misprint','vxk331bfw2am');
INSERT INTO "statements" VALUES('corollary-3.4',16,'Corollary 3.4','The eigenvalues are simple and tell the Holte matrices apart.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',49,'confirmed on this range',NULL,NULL,NULL,'5pybw2pr4t3x');
INSERT INTO "statements" VALUES('corollary-5.4',34,'Corollary 5.4','The determinant is N^C(k,2) (N + 1)(2N + 1)⋯((k−1)N + 1)/k!.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',49,'confirmed on this range',NULL,NULL,NULL,'apwcsa4trf3g');
INSERT INTO "statements" VALUES('corollary-6.3',49,'Corollary 6.3','A pair (N, d) with d ≥ 1 occurs just if N ≥ σ(d), and then N² ≥ 4d.','2 ≤ N ≤ 20, 1 ≤ d ≤ 110',2090,'confirmed on this range',NULL,NULL,NULL,'57d1p2erzw7r');
INSERT INTO "statements" VALUES('equation-1',1,'Equation (1)','The digit tuples that turn the carry c into c′ number B_k(c′N − c) + … + B_k(c′N − c + N − 1), where B_k(s) counts those with the sum s.','2 ≤ k ≤ 4, 2 ≤ N ≤ 5, every tuple of digits',12,'confirmed on this range',NULL,NULL,NULL,'vpaj27h4j48v');
INSERT INTO "statements" VALUES('equation-10',20,'Equation (10)','C(Nⁿ + k − 1, k) choices of k numbers of n digits end with no carry.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8, n ≤ 3',147,'confirmed on this range',NULL,NULL,NULL,'430scj25t9fh');
INSERT INTO "statements" VALUES('equation-2',2,'Equation (2)','With T = [[r+t, g], [r, g]], the cascade-free count is a(L) = 1ᵀTᴸe₀.','every (g, t, r) with 2 ≤ N ≤ 6, L ≤ 3',80,'needs correcting','gpk-1-1-2: as printed (1, 5, 19, 71), computed (1, 4, 15, 56)','The formula holds for the transpose, [[r+t, r], [g, g]]. Trace and determinant are the same, so the theorems that follow are not affected.','misprint','6mgecz6ep63h');
INSERT INTO "statements" VALUES('equation-4',13,'Equations (4) and (5)','The explicit Eulerian numbers satisfy Worpitzky''s identity.','1 ≤ k ≤ 8, 0 ≤ n ≤ 8',72,'confirmed on this range',NULL,NULL,NULL,'rkm3f3z0fk9s');
INSERT INTO "statements" VALUES('example-6.5',51,'Example 6.5','The systems A to D have the characteristic polynomials given, equal only for C and D. (Their equivalence is of the stochastic chains, which here is the chain class.)','all four',4,'confirmed on this range',NULL,NULL,NULL,'h85fmtkz8zs8');
INSERT INTO "statements" VALUES('figure-1',3,'Figure 1','The unrestricted chain moves with probabilities (r+t)/N, g/N, r/N and (g+t)/N.','every (g, t, r) with 2 ≤ N ≤ 6',80,'confirmed on this range',NULL,NULL,NULL,'rpb4m0jy46hs');
INSERT INTO "statements" VALUES('figure-2',50,'Figure 2','The moduli space Ω as drawn.','every point',242,'confirmed on this range',NULL,NULL,NULL,'v3yqncfantpn');
INSERT INTO "statements" VALUES('introduction-threshold',43,'Introduction','For F = {k−1} the threshold is the dimension 2: only up to there has the count a recurrence of order 2 or less, as a Chebyshev form needs.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',49,'confirmed on this range',NULL,NULL,NULL,'jnjg7ytg8jvn');
INSERT INTO "statements" VALUES('lemma-2.1',4,'Lemma 2.1','The characteristic polynomial is λ² − Nλ + d.','every (g, t, r) with 2 ≤ N ≤ 6',80,'confirmed on this range',NULL,NULL,NULL,'7ynsvdk7jr7d');
INSERT INTO "statements" VALUES('lemma-3.1',9,'Lemma 3.1','A sum of k uniform digits is uniform modulo N.','1 ≤ k ≤ 8, 2 ≤ N ≤ 8',56,'confirmed on this range',NULL,NULL,NULL,'earvmy55gqtk');
INSERT INTO "statements" VALUES('lemma-4.2',21,'Lemma 4.2','The Holte matrix is centrosymmetric.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',49,'confirmed on this range',NULL,NULL,NULL,'84vhwh6w2hj6');
INSERT INTO "statements" VALUES('lemma-5.1',28,'Lemma 5.1','For F = {k−1} the eigenvalues are simple (H1) and strictly interlace N, N², …, Nᵏ.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',49,'confirmed on this range',NULL,NULL,NULL,'c5bf4f7tkkbm');
INSERT INTO "statements" VALUES('lemma-5.1-indicator',30,'Lemma 5.1, proof','The indicator of {0, …, N−1} is a Pólya frequency sequence: no minor of its Toeplitz matrix is negative.','2 ≤ N ≤ 4, minors up to size 3 of the leading 5 × 5 block',3,'needs correcting','N = 3: the indicator''s Toeplitz matrix has the minor -1','That holds for minors up to size 2, so this step needs another argument for N ≥ 3. The lemma itself is proved without it: the weights of Proposition 5.3 are positive, which puts one eigenvalue between each two powers of N, and so gives H1 and interlacing. H2 follows wherever the characteristic polynomial is irreducible. Total non-negativity of the count matrix is only observed: it held wherever it was tried.','proof','x2m5kd063mtt');
INSERT INTO "statements" VALUES('lemma-5.1-minors',29,'Lemma 5.1, proof','The count matrix is totally non-negative.','2 ≤ k ≤ 5, 2 ≤ N ≤ 6, every minor',20,'confirmed on this range',NULL,NULL,NULL,'5yvpfczpdrg9');
INSERT INTO "statements" VALUES('lemma-5.2',31,'Lemma 5.2','For F = {k−1} no eigenvalue drops out of the sequence (H2).','3 ≤ k ≤ 8, 2 ≤ N ≤ 8',42,'confirmed on this range',NULL,NULL,NULL,'3qk6311n1pb8');
INSERT INTO "statements" VALUES('lemma-5.2-positive',32,'Lemma 5.2, proof','Every entry of the restricted matrix is positive.','3 ≤ k ≤ 8, 2 ≤ N ≤ 8',42,'needs correcting','the matrix of add-k4-n2-f3 has a zero','A power of the matrix is positive, which is all that Perron–Frobenius needs.','proof','0bzrvzyxycnn');
INSERT INTO "statements" VALUES('proposition-4.1',18,'Proposition 4.1','Σ u_j[i] xⁱ = (−1)ʲ c(k, j) (x − 1)ʲ A_(k−j)(x), with c(k, j) = |s(k, k−j)|/k!.','2 ≤ k ≤ 9, every j',44,'confirmed on this range',NULL,NULL,NULL,'w63w4d9y81d5');
INSERT INTO "statements" VALUES('proposition-4.3',22,'Proposition 4.3','Σ C(k−1, i) v_j[i] xⁱ = (1 + x)^(k−1−j) Q_j(x), where Q_j has degree j, Q_j(0) = 1 and xʲ Q_j(1/x) = (−1)ʲ Q_j(x).','2 ≤ k ≤ 9, every j',44,'confirmed on this range',NULL,NULL,NULL,'stjfz5zj37er');
INSERT INTO "statements" VALUES('proposition-4.3-special',23,'Propositions 4.1 and 4.3','The system is biorthogonal, and u_(k−1), v_1 and v_(k−1) have the closed forms given.','2 ≤ k ≤ 9',32,'confirmed on this range',NULL,NULL,NULL,'an0v1zh4ghpg');
INSERT INTO "statements" VALUES('proposition-4.5',25,'Proposition 4.5','The closed forms of Q_2 (k ≥ 4) and Q_3 (k ≥ 5).','k ≤ 12',17,'confirmed on this range',NULL,NULL,NULL,'gg6ektwr03zp');
INSERT INTO "statements" VALUES('proposition-5.3',33,'Proposition 5.3','The Stirling–Lagrange formula gives the characteristic polynomial.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',49,'confirmed on this range',NULL,NULL,NULL,'q6v21e9c25x8');
INSERT INTO "statements" VALUES('question-7.1',53,'Question 7.1','add-k4-n2-f3 counts 1, 16, 255, 4015, …, with the recurrence (25, −165, 280).','the eight printed terms',2,'confirmed on this range',NULL,NULL,NULL,'s402c0k9jg2r');
INSERT INTO "statements" VALUES('remark-3.3',14,'Remark 3.3','The chain is reversible just for k ≤ 3; for k = 4, N = 2 two flows are 10/384 and 11/384.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',50,'confirmed on this range',NULL,NULL,NULL,'hckv7atb4jf4');
INSERT INTO "statements" VALUES('remark-4.4',24,'Remark 4.4','The v_j, and so the Q_j, are determined by biorthogonality. (The paper says that it has no closed form for Q_j with j ≥ 4. It credits Holte with a formula for the entries of v_j, and that is what they are compared with here.)','2 ≤ k ≤ 9, every j',44,'confirmed on this range',NULL,NULL,NULL,'11pr3nef28tx');
INSERT INTO "statements" VALUES('remark-4.6',26,'Remark 4.6','Q_2 − (1 − x)² = 8x/(3k − 1) and Q_3 − (1 − x)³ = 8x(1 − x)/k.','5 ≤ k ≤ 12',8,'confirmed on this range',NULL,NULL,NULL,'7e2xvh7gf3y7');
INSERT INTO "statements" VALUES('remark-5.5',35,'Remark 5.5','For k ≥ 4 that polynomial is irreducible (the paper gives no proof).','4 ≤ k ≤ 12, 2 ≤ N ≤ 8',63,'confirmed on this range',NULL,NULL,NULL,'59tq9kanpbae');
INSERT INTO "statements" VALUES('remark-5.5-foulkes',36,'Remark 5.5','The weight c(k, j) is a Foulkes character at the identity.','2 ≤ k ≤ 5, every j',14,'needs correcting','k = 2, j = 0: as printed 1/2, computed 1','Such a value is a whole number. c(k, j) is the coefficient of the identity in an Eulerian idempotent.','misprint','4xz5axb5chpx');
INSERT INTO "statements" VALUES('remark-5.7',46,'Remark 5.7','D∞ = π₀(1 + μ)/(1 − μ), and it is 1 just if 2rt = g(g + r).','every (g, t, r) with 2 ≤ N ≤ 6 and g > 0',110,'confirmed on this range',NULL,NULL,NULL,'ewasmt463jak');
INSERT INTO "statements" VALUES('remark-5.7-one-condition',47,'Remark 5.7','For g = r, the coupling x = 3/2 and the Poisson point D∞ = 1 are one condition.','every (g, t, r) with 2 ≤ N ≤ 6 and g = r > 0',9,'needs correcting','gpk-1-4-1 has just one of x = 3/2 and D∞ = 1','The Poisson point t = g implies x = 3/2, but so does t = 4g, where D∞ = 5/2.','misprint','snw5qjp118yc');
INSERT INTO "statements" VALUES('remark-7.2',54,'Remark 7.2','For N = ∏ pᵃ the integers modulo Nᴸ have ∏ p^(La−1) nilpotents, which is no L-th power.','2 ≤ N ≤ 12, 2 ≤ L ≤ 3',44,'confirmed on this range',NULL,NULL,NULL,'6fg6axxw7wns');
INSERT INTO "statements" VALUES('remark-7.3',55,'Remark 7.3','The groups Z/NᴸZ and (Z/NZ)ᴸ differ: N kills all of the second, but not of the first.','2 ≤ N ≤ 12, 2 ≤ L ≤ 3',22,'confirmed on this range',NULL,NULL,NULL,'63a8wvq6en5t');
INSERT INTO "statements" VALUES('section-4-sides',17,'Section 4','The u_j are left and the v_j right eigenvectors of the matrix T of equation (1).','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',245,'needs correcting','k = 3, N = 2, j = 0','That is a matter of convention: it is so in the layout [from][to]. In equation (1)''s layout [to][from], T u_j = N⁻ʲ u_j and v_jᵀ T = N⁻ʲ v_jᵀ.','misprint','3qdqw7h25vb1');
INSERT INTO "statements" VALUES('table-1',15,'Table 1','The stationary laws for k = 3, 4, 5.','every row',3,'confirmed on this range',NULL,NULL,NULL,'26zn093gwykn');
INSERT INTO "statements" VALUES('table-2',27,'Table 2','The eigenvector system for k = 5.','every entry',15,'confirmed on this range',NULL,NULL,NULL,'t174y5f7b5p7');
INSERT INTO "statements" VALUES('table-3-k3',44,'Table 3','For k = 3 the characteristic polynomial is λ² − Nλ + d.','2 ≤ N ≤ 8',7,'needs correcting','k = 3, N = 2, the trace: as printed 2, computed 10','The trace is N(5N² + 3N + 4)/6 and the determinant N³(N + 1)(2N + 1)/6.','misprint','x49kwy0s1s10');
INSERT INTO "statements" VALUES('table-3-k4',45,'Table 3','For k = 4, N = 2: F = {3} has λ³ − 25λ² + 165λ − 280 and no Chebyshev form; F = {2, 3} has λ² − 15λ + 40 and is Chebyshev.','both rows',2,'confirmed on this range',NULL,NULL,NULL,'jqnpe8khvf7y');
INSERT INTO "statements" VALUES('theorem-2.3',5,'Theorem 2.3','a(0) = 1, a(1) = N and a(L) = N·a(L−1) − d·a(L−2).','every (g, t, r) with 2 ≤ N ≤ 6, L ≤ 5',80,'confirmed on this range',NULL,NULL,NULL,'7xcegz33gkrr');
INSERT INTO "statements" VALUES('theorem-2.4',6,'Theorem 2.4','For d > 0, a(L) = (√d)ᴸ U_L(N/(2√d)).','every (g, t, r) with 2 ≤ N ≤ 6, L ≤ 5',35,'confirmed on this range',NULL,NULL,NULL,'m21v9s5fga8a');
INSERT INTO "statements" VALUES('theorem-2.5-fibonacci',8,'Theorem 2.5','Doubling in base 3 counts the Fibonacci numbers F(2L + 2).','L ≤ 8',9,'confirmed on this range',NULL,NULL,NULL,'tpvz17e996x6');
INSERT INTO "statements" VALUES('theorem-2.5-scaling',7,'Theorem 2.5','In an odd prime base p, adding counts pᴸ times as many words as doubling.','every odd p ≤ 31, prime or not, L ≤ 5',15,'confirmed on this range',NULL,NULL,NULL,'2wacg3g3m9px');
INSERT INTO "statements" VALUES('theorem-3.2-i',10,'Theorem 3.2(i), Remark 6.7','The Holte matrix has the simple eigenvalues 1, N⁻¹, …, N^(1−k).','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',49,'confirmed on this range',NULL,NULL,NULL,'7e1r33evcb8f');
INSERT INTO "statements" VALUES('theorem-3.2-ii',11,'Theorem 3.2(ii)','The stationary law is A(k, i)/k!, with the Eulerian numbers A.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',49,'confirmed on this range',NULL,NULL,NULL,'pmmty543pjex');
INSERT INTO "statements" VALUES('theorem-3.2-iii',12,'Theorem 3.2(iii)','The eigenvectors do not depend on N.','2 ≤ k ≤ 8, 2 ≤ N ≤ 8',490,'confirmed on this range',NULL,NULL,NULL,'az5rvz12ryqa');
INSERT INTO "statements" VALUES('theorem-5.6-a-1',37,'Theorem 5.6(a)','In dimension 1, a(L) = τᴸ. (This holds by definition.)','2 ≤ k ≤ 6, 2 ≤ N ≤ 5, every F, L ≤ 3',20,'confirmed on this range',NULL,NULL,NULL,'h7a3fzc0zjqp');
INSERT INTO "statements" VALUES('theorem-5.6-a-2',38,'Theorem 5.6(a)','In dimension 2, a(L) = V(L) = (√δ)ᴸ U_L(τ/(2√δ)), with the trace τ and determinant δ.','2 ≤ k ≤ 6, 2 ≤ N ≤ 5, every F, L ≤ 3',56,'needs correcting','add-k3-n2-f2: as printed (1, 10, 80, 600), computed (1, 8, 60, 440)','a(L) = V(L) + β V(L−1) with β = a(1) − τ. The printed form holds just if a(1) = τ.','result','q0t0k2xq31jr');
INSERT INTO "statements" VALUES('theorem-5.6-b',39,'Theorem 5.6(b)','In dimension 3 or more, with H1 and H2, there is no Chebyshev form.','2 ≤ k ≤ 6, 2 ≤ N ≤ 5, every F',118,'confirmed on this range',NULL,NULL,NULL,'kkt5fm7jyvh6');
INSERT INTO "statements" VALUES('theorem-5.6-c-2',40,'Table 3, Theorem 5.6(c)''s proof','For k = 2, a(L) = Nᴸ.','2 ≤ N ≤ 8, L ≤ 3',7,'needs correcting','add-k2-n2-f1: as printed (1, 2, 4, 8), computed (1, 3, 9, 27)','a(L) = (N(N + 1)/2)ᴸ. The theorem itself says only that the count is geometric, which holds.','misprint','55d6ahew70vs');
INSERT INTO "statements" VALUES('theorem-5.6-c-3',41,'Theorem 5.6(c)','For k = 3 and F = {2}, a(L) = V(L).','2 ≤ N ≤ 8, L ≤ 3',7,'needs correcting','add-k3-n2-f2: as printed (1, 10, 80, 600), computed (1, 8, 60, 440)','a(L) = V(L) − N·V(L−1): the generating function has the numerator 1 − Nz.','result','m48fg6yedcct');
INSERT INTO "statements" VALUES('theorem-5.6-c-4',42,'Theorem 5.6(c)','For k ≥ 4 and F = {k−1} there is no Chebyshev form.','4 ≤ k ≤ 8, 2 ≤ N ≤ 8',35,'confirmed on this range',NULL,NULL,NULL,'3y6wwq4gy6yb');
INSERT INTO "statements" VALUES('theorem-6.2',48,'Theorem 6.2','Two GEN/PROP/KILL systems are shadow-equivalent just if they share (N, d).','every pair from every (g, t, r) with 2 ≤ N ≤ 6',3160,'confirmed on this range',NULL,NULL,NULL,'p7mnfr0dmkhv');
INSERT INTO "statements" VALUES('theorem-6.6',52,'Theorem 6.6','A chain with simple eigenvalues is fixed, up to similarity, by its characteristic polynomial, which vanishes at 1.','every chain with 3 states, 2 equally likely digits and simple eigenvalues',142,'confirmed on this range',NULL,NULL,NULL,'hcfq6484zg7h');
CREATE TABLE systems (
	label TEXT NOT NULL, 
	operation TEXT NOT NULL, 
	forbidden TEXT, 
	sequence_id TEXT NOT NULL, 
	shadow_class TEXT NOT NULL, 
	dead_end BOOLEAN NOT NULL, 
	PRIMARY KEY (label), 
	FOREIGN KEY(operation) REFERENCES operations (operation), 
	FOREIGN KEY(sequence_id) REFERENCES sequences (sequence_id), 
	FOREIGN KEY(shadow_class) REFERENCES shadow_classes (shadow_class)
);
INSERT INTO "systems" VALUES('add-k3-n2-f1','add-k3-n2','1','cf-pg65phr4xshf','sh-khcd2z731chb',0);
INSERT INTO "systems" VALUES('add-k3-n2-f1.2','add-k3-n2','1,2','cf-pg65phr4xshf','sh-m7wd5181t7bp',0);
INSERT INTO "systems" VALUES('add-k3-n2-f2','add-k3-n2','2','cf-gprd6n307x5r','sh-vmfz558sn0d3',0);
INSERT INTO "systems" VALUES('add-k4-n2-f2','add-k4-n2','2','cf-h89pb484nkkm','sh-7wh0g30f27tt',0);
INSERT INTO "systems" VALUES('gpk-1-1-1','gpk-1-1-1',NULL,'cf-ymxdmq4j4k0e','sh-627b31s8y1d9',0);
INSERT INTO "systems" VALUES('gpk-3-3-3','gpk-3-3-3',NULL,'cf-bwprnwpn7qch','sh-4mb3jhxqg79j',0);
INSERT INTO "systems" VALUES('machine-v4gz2n8whm9r','machine-v4gz2n8whm9r',NULL,'cf-9m2q98b51wtn','sh-ec4eg6my1vy6',1);
INSERT INTO "systems" VALUES('machine-yqzscd8fd9r8','machine-yqzscd8fd9r8',NULL,'cf-dcvg4ak7h3cf','sh-bkbnq3q4wjp6',1);
INSERT INTO "systems" VALUES('machine-zffdec7w20jh','machine-zffdec7w20jh',NULL,'cf-0qk108g166zc','sh-ejpnwq1sfq81',0);
INSERT INTO "systems" VALUES('mul-k3-n2-f2','mul-k3-n2','2','cf-yztr5jycrr11','sh-8fx7yv8tna5v',0);
INSERT INTO "systems" VALUES('question-dr5dr1kg2gbk','question-dr5dr1kg2gbk','3','cf-qn31xxhxkhgn','sh-5qa54mwgpyk3',1);
INSERT INTO "systems" VALUES('question-s5k0d9x86xn3','question-s5k0d9x86xn3','3','cf-p8zc06m6v5yx','sh-yw70fvt6c2xg',0);
INSERT INTO "systems" VALUES('question-x2ta8vrbbzr1','question-x2ta8vrbbzr1',NULL,'cf-zedegftpptm5','sh-c7xqp4zanvcj',1);
INSERT INTO "systems" VALUES('ripple-1-2-1-m2','ripple-1-2-1-m2',NULL,'cf-x593djnw158z','sh-8tp1k6x3q7ya',0);
CREATE TABLE term_heads (
	last_digits INTEGER NOT NULL, 
	heads TEXT NOT NULL, 
	sequence_id TEXT NOT NULL, 
	PRIMARY KEY (last_digits, heads, sequence_id), 
	FOREIGN KEY(sequence_id) REFERENCES sequences (sequence_id)
)
 WITHOUT ROWID

;
INSERT INTO "term_heads" VALUES(2,',1,2,3,5,8,13,21,34,','cf-yztr5jycrr11');
INSERT INTO "term_heads" VALUES(3,',0,2,0,12,0,72,0,432,','cf-9m2q98b51wtn');
INSERT INTO "term_heads" VALUES(3,',1,3,8,21,55,144,377,987,','cf-ymxdmq4j4k0e');
INSERT INTO "term_heads" VALUES(4,',0,1,6,28,120,496,2016,8128,','cf-dcvg4ak7h3cf');
INSERT INTO "term_heads" VALUES(5,',1,4,16,60,224,832,3088,11456,','cf-x593djnw158z');
INSERT INTO "term_heads" VALUES(5,',1,4,16,64,256,1024,4096,16384,','cf-pg65phr4xshf');
INSERT INTO "term_heads" VALUES(6,',0,0,9,108,972,7776,58320,41990,','cf-qn31xxhxkhgn');
INSERT INTO "term_heads" VALUES(6,',1,6,33,180,981,5346,29133,15876,','cf-0qk108g166zc');
INSERT INTO "term_heads" VALUES(7,',1,5,40,400,4000,40000,40000,40000,','cf-p8zc06m6v5yx');
INSERT INTO "term_heads" VALUES(7,',1,8,60,440,3200,23200,16800,12160,','cf-gprd6n307x5r');
INSERT INTO "term_heads" VALUES(7,',1,9,72,567,4455,34992,27483,21585,','cf-bwprnwpn7qch');
INSERT INTO "term_heads" VALUES(8,',1,15,185,2175,25225,29137,33616,38769,','cf-h89pb484nkkm');
INSERT INTO "term_heads" VALUES(14,',1,55,5050,50050,50005,50000,50000,50000,','cf-zedegftpptm5');
CREATE TABLE top_carries (
	label TEXT NOT NULL, 
	stirling_lagrange TEXT NOT NULL, 
	determinant TEXT NOT NULL, 
	eigenvalues TEXT NOT NULL, 
	interlaces BOOLEAN NOT NULL, 
	PRIMARY KEY (label), 
	FOREIGN KEY(label) REFERENCES systems (label)
);
INSERT INTO "top_carries" VALUES('add-k3-n2-f2','1,-10,20','20','7.23606797749979,2.76393202250021',1);
CREATE INDEX operations_by_chain_class ON operations (chain_class);
CREATE INDEX operations_by_parameters ON operations (family, k, n);
CREATE INDEX sequences_by_growth ON sequences (growth);
CREATE INDEX sequences_by_leading_terms ON sequences (substr(terms, 1, 40));
CREATE INDEX sequences_by_signature ON sequences (signature);
CREATE INDEX systems_by_operation ON systems (operation);
CREATE INDEX systems_by_sequence ON systems (sequence_id);
CREATE INDEX systems_by_shadow_class ON systems (shadow_class);
CREATE INDEX systems_with_dead_end ON systems (sequence_id) WHERE dead_end = 1;
CREATE INDEX oeis_matches_by_a_number ON oeis_matches (a_number);
CREATE VIEW catalog AS
SELECT s.label, o.family, o.k, o.n, s.forbidden, o.gen, o.prop, o.kill,
       s.sequence_id, s.shadow_class, o.chain_class,
       q.terms, q.signature, q.recurrence_order, c.dimension, q.gf_numerator, q.gf_denominator,
       c.charpoly, c.irreducible, q.chebyshev, q.growth,
       CAST(CASE o.family WHEN 'ripple' THEN o.states - 1 END AS INTEGER) AS bound,
       o.question
FROM systems AS s
JOIN operations AS o ON o.operation = s.operation
JOIN sequences AS q ON q.sequence_id = s.sequence_id
JOIN shadow_classes AS c ON c.shadow_class = s.shadow_class;
CREATE VIEW system_details AS
SELECT s.label,
       CAST(replace(o.description, '{F}', '{' || coalesce(s.forbidden, '') || '}') AS TEXT)
           AS description,
       CAST(coalesce(c.factors, c.charpoly) AS TEXT) AS factors,
       CAST(coalesce(c.invariant_factors, c.charpoly) AS TEXT) AS invariant_factors,
       c.h1, CAST(q.recurrence_order = c.dimension AS INTEGER) AS h2, o.definition,
       CAST(coalesce(r.reachable_states, c.dimension) AS INTEGER) AS reachable_states,
       CAST(coalesce(r.merged_states, c.dimension) AS INTEGER) AS merged_states,
       o.accepting AS accept_states
FROM systems AS s
JOIN operations AS o ON o.operation = s.operation
JOIN sequences AS q ON q.sequence_id = s.sequence_id
JOIN shadow_classes AS c ON c.shadow_class = s.shadow_class
LEFT JOIN state_reductions AS r ON r.label = s.label;
CREATE VIEW sequence_formulas AS
SELECT q.sequence_id, q.chebyshev, f.tau, f.delta, f.beta, f.coupling, f.binet, f.chebyshev_form,
       q.growth_decimal, q.multiplicity, q.period, q.constants
FROM sequences AS q LEFT JOIN closed_forms AS f ON f.sequence_id = q.sequence_id;
CREATE VIEW holte_spectrum AS
SELECT k, j, weight, u, v, q, deviation, reversible FROM spectra;
CREATE VIEW top_carry AS
SELECT t.label, o.k, o.n, t.stirling_lagrange, t.determinant, t.eigenvalues, t.interlaces
FROM top_carries AS t
JOIN systems AS s ON s.label = t.label
JOIN operations AS o ON o.operation = s.operation;
CREATE VIEW base_formulas AS
SELECT k, forbidden, recurrence_order, charpoly, gf_numerator, gf_denominator, order_drops
FROM formulas;
CREATE VIEW moduli AS
SELECT o.n, CAST(o.gen * o.prop AS INTEGER) AS d, g.sigma, s.label, o.gen, o.prop, o.kill,
       s.shadow_class, s.sequence_id
FROM operations AS o
JOIN systems AS s ON s.operation = o.operation
LEFT JOIN sigmas AS g ON g.d = o.gen * o.prop
WHERE o.family = 'gpk';
CREATE VIEW dispersion AS
SELECT d.label, o.gen, o.prop, o.kill, d.first_values, d.limit_value, d.regime
FROM dispersions AS d
JOIN systems AS s ON s.label = d.label
JOIN operations AS o ON o.operation = s.operation;
CREATE VIEW scaling_law AS
SELECT base, adding, doubling, holds FROM scalings;
CREATE VIEW paper_statements AS
SELECT statement, position, reference, claim, checked_range, cases, verdict,
       counterexample, correction, weight
FROM statements;
CREATE VIEW oeis_links AS
SELECT sequence_id, a_number, shift, terms_compared FROM oeis_matches;
CREATE VIEW complete_grids AS
SELECT family, options, size FROM grids;
CREATE VIEW questions AS
SELECT s.label, o.question, o.description, s.sequence_id, q.terms
FROM operations AS o
JOIN systems AS s ON s.operation = o.operation
JOIN sequences AS q ON q.sequence_id = s.sequence_id
WHERE o.family = 'question';
CREATE VIEW by_n AS
SELECT q.label, q.question, q.description, q.sequence_id, s.base, s.rank, s.terms, q.holds_for,
       s.rules, s.sums_id
FROM by_n_questions AS q JOIN by_n_sequences AS s ON s.sequence_id = q.sequence_id;
CREATE VIEW by_n_oeis_links AS
SELECT sequence_id, a_number, form, shift, terms_compared FROM by_n_matches;
COMMIT;
