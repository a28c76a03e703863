-- The same statements must run on H2 and on PostgreSQL.

create table content (
    hash    varchar(64) primary key,
    gzipped bytea not null
);

create table parked (
    ticket    varchar(64) primary key,
    parked_at timestamp with time zone not null,
    gzipped   bytea not null
);
create index parked_by_age on parked (parked_at);

create table assessment (
    id           varchar(20) primary key,
    method       varchar(100) not null,
    method_title varchar(300) not null,
    title        varchar(300) not null,
    reference    varchar(300) not null,
    headline     varchar(300) not null,
    rank_group   varchar(300) not null,
    words        varchar(2000) not null,
    latest       integer not null,
    complete     boolean not null,
    archived     boolean not null,
    updated_at   timestamp with time zone not null
);
create index assessment_by_recency on assessment (archived, updated_at desc, id);

create table revision (
    id               varchar(40) primary key,
    assessment       varchar(20) not null references assessment,
    number           integer not null,
    saved_at         timestamp with time zone not null,
    title            varchar(300) not null,
    headline         varchar(300) not null,
    rank_group       varchar(300) not null,
    plugin_version   varchar(300) not null,
    defaults_version varchar(300) not null,
    document         varchar(64) not null references content,
    template         varchar(64) not null references content,
    defaults         varchar(64) not null references content,
    calculation      varchar(64) references content,
    unique (assessment, number)
);
