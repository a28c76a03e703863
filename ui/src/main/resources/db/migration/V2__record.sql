-- Every write locks this one row first, so writes take turns, on one node or on several.
create table write_lock (
    id integer primary key
);
insert into write_lock values (1);

alter table assessment add column status varchar(20) default 'DRAFT' not null;
alter table assessment add column report_number varchar(100) default '' not null;

alter table revision add column status varchar(20) default 'DRAFT' not null;
alter table revision add column saved_by varchar(300) default '' not null;
alter table revision add column authors varchar(100000) default '' not null;
alter table revision add column foreign_template boolean default false not null;

create table review (
    id         bigint primary key,
    assessment varchar(20) not null references assessment,
    revision   integer not null,
    status     varchar(20) not null,
    made_at    timestamp with time zone not null,
    made_by    varchar(300) not null,
    account    varchar(20) not null,
    remark     varchar(10000) not null
);
create index review_by_assessment on review (assessment);

create table issue (
    id         bigint primary key,
    assessment varchar(20) not null references assessment,
    revision   integer not null,
    number     varchar(100) not null,
    own_number varchar(100) unique,
    series     varchar(100) not null,
    serial     integer not null,
    issued_at  timestamp with time zone not null,
    issued_by  varchar(300) not null,
    pdf        varchar(64) not null references content,
    unique (assessment, revision)
);
create index issue_by_pdf on issue (pdf);

create table attachment (
    id         bigint primary key,
    assessment varchar(20) not null references assessment,
    name       varchar(300) not null,
    bytes      integer not null,
    content    varchar(64) not null references content,
    added_at   timestamp with time zone not null,
    added_by   varchar(300) not null,
    withdrawn  boolean not null
);
create index attachment_by_assessment on attachment (assessment);

create table defaults_version (
    id         bigint primary key,
    method     varchar(100) not null,
    name       varchar(60) not null,
    title      varchar(300) not null,
    based_on   varchar(300) not null,
    content    varchar(64) not null references content,
    reason     varchar(2000) not null,
    effective  date,
    changed_at timestamp with time zone not null,
    changed_by varchar(300) not null,
    unique (method, name)
);

create table defaults_decision (
    id      bigint primary key,
    method  varchar(100) not null,
    version varchar(300) not null,
    kind    varchar(20) not null,
    reason  varchar(2000) not null
);

create table settings (
    id        bigint primary key,
    agency    varchar(300) not null,
    paper     varchar(20) not null,
    numbering varchar(60) not null,
    logo      varchar(64) references content
);

create table account (
    id        varchar(20) primary key,
    name      varchar(100) not null,
    full_name varchar(150) not null,
    login     varchar(400) not null unique,
    password  varchar(300),
    roles     varchar(200) not null,
    disabled  boolean not null
);

create table credential (
    hash       varchar(64) primary key,
    kind       varchar(20) not null,
    account    varchar(20) not null references account,
    label      varchar(100) not null,
    expires_at timestamp with time zone not null
);

create table sign_in_failure (
    name_hash varchar(64) primary key,
    failures  integer not null,
    last_at   timestamp with time zone not null
);

create table audit (
    id      bigint primary key,
    made_at timestamp with time zone not null,
    made_by varchar(300) not null,
    action  varchar(100) not null,
    subject varchar(300) not null,
    detail  varchar(2000) not null,
    hash    varchar(64) not null
);
create index audit_by_subject on audit (subject, id);
