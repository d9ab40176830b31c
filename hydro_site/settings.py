"""Settings, all from the environment. With nothing set, the site runs embedded: SQLite and no broker."""

from datetime import timedelta
from urllib.parse import urlsplit

from grading.api import settings as api_settings
from hydro_site import environment, paths, translations

DATA_DIR = paths.data_dir()
DATABASES = {"default": environment.database(DATA_DIR) | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
IS_SERVER = "postgresql" in DATABASES["default"]["ENGINE"]
SECRET_KEY = environment.secret_key(DATA_DIR, is_server=IS_SERVER)
DEBUG = environment.choice("HYDROMARK_DEBUG", ["0", "1"]) == "1"

INSTALLED_APPS = [
    "hydro_site",
    "grading",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_htmx",
    "knox",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "hydro_site.health.answer_probe",
    "hydro_site.middleware.behind_proxy",
    "django.middleware.security.SecurityMiddleware",
    "hydro_site.middleware.content_security_policy",
    "hydro_site.middleware.TextCompression",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "hydro_site.middleware.request_limits",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "grading.views.student.read_ahead.ReadAhead",
    "grading.lti.views.confinement.Confinement",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "hydro_site.urls"
WSGI_APPLICATION = "hydro_site.wsgi.application"
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [paths.TEMPLATES_DIR],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]

# Static files are served from where they lie and compressed on the way out, so nothing has to be collected.
STATIC_URL = "/static/"
STATICFILES_DIRS = [paths.STATIC_DIR]
DOCS_DIR = paths.DOCS_DIR
WHITENOISE_USE_FINDERS = True

# Addresses and HTTPS
PUBLIC_URL = environment.public_url()
_public_host = urlsplit(PUBLIC_URL).hostname or "localhost"
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", f"[{_public_host}]" if ":" in _public_host else _public_host]
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL] if PUBLIC_URL else []
USES_HTTPS = PUBLIC_URL.startswith("https://")
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = USES_HTTPS
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = USES_HTTPS
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if USES_HTTPS else 0
TRUSTED_PROXIES = environment.trusted_proxies()
NAMES_A_PROXY = bool(environment.text("HYDROMARK_TRUSTED_PROXIES"))
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if USES_HTTPS else None
# Browsers ignore this header over plain HTTP, and complain of it.
SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin" if USES_HTTPS else None
# With no public address the site answers to this computer alone, where the checks for HTTPS do not apply.
SILENCED_SYSTEM_CHECKS = [] if PUBLIC_URL else ["security.W004", "security.W008", "security.W012", "security.W016"]
CONTENT_SECURITY_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)

# Rate limits are counted here. A server keeps them in a table: all its processes share that, even with Redis down.
CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 10_000}}}
if IS_SERVER:
    CACHES["default"] |= {"BACKEND": "django.core.cache.backends.db.DatabaseCache", "LOCATION": "hydromark_cache"}

# Limits on a request
MAX_REQUEST_BYTES = 12 * 1024 * 1024
# A browser shows the refusal only once it has sent everything. A request above this has its connection closed instead.
MAX_REFUSED_BYTES = 8 * MAX_REQUEST_BYTES
DATA_UPLOAD_MAX_MEMORY_SIZE = 4 * 1024 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
DATA_UPLOAD_MAX_NUMBER_FILES = 10

# Signing in
AUTH_USER_MODEL = "grading.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "grading.services.signed_in.Backend"]
SESSION_ENGINE = "grading.services.signed_in"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL = "/sign-in/"
LOGIN_REDIRECT_URL = "/"
LOGOUT_REDIRECT_URL = LOGIN_URL
CSRF_FAILURE_VIEW = "grading.views.errors.csrf_failure"

# A classroom shares one address, so a lock-out is of one name at one address, and it passes.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_CALLABLE = "hydro_site.lockout.attempted_username"
AXES_LOCKOUT_TEMPLATE = "errors/429.html"
AXES_FAILURE_LIMIT = "hydro_site.lockout.failure_limit"
AXES_COOLOFF_TIME = timedelta(minutes=10)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = False
AXES_VERBOSE = False

# The REST API
KNOX_TOKEN_MODEL = "grading.ApiToken"
MIGRATION_MODULES = {"knox": None}  # Its one table is replaced by ours.
REST_KNOX = {"TOKEN_TTL": None, "AUTH_HEADER_PREFIX": "Bearer"}
REST_FRAMEWORK = api_settings.REST_FRAMEWORK
SPECTACULAR_SETTINGS = api_settings.SPECTACULAR_SETTINGS

# Languages and time. A browser's own language comes first; this one is for clients that name none of ours.
LANGUAGE_CODE = environment.choice("HYDROMARK_LANGUAGE", ["en", "uk"])
LANGUAGES = [("uk", "Українська"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = [translations.compiled(paths.LOCALE_DIR)]
TIME_ZONE = "UTC"
USE_TZ = True

# Mail is optional.
_email = environment.email()
SENDS_EMAIL = bool(_email)
EMAIL_BACKEND = "hydro_site.smtp.Backend"
EMAIL_HOST = _email.get("EMAIL_HOST") or "localhost"
EMAIL_PORT = _email.get("EMAIL_PORT") or 25
EMAIL_HOST_USER = _email.get("EMAIL_HOST_USER") or ""
EMAIL_HOST_PASSWORD = _email.get("EMAIL_HOST_PASSWORD") or ""
EMAIL_USE_TLS = _email.get("EMAIL_USE_TLS", False)
EMAIL_USE_SSL = _email.get("EMAIL_USE_SSL", False)
EMAIL_TIMEOUT = 15
DEFAULT_FROM_EMAIL = environment.text("HYDROMARK_EMAIL_FROM", f"hydromark@{_public_host}")

# Batch work. The database says what is left to do, and a message only wakes a worker, so a lost one costs seconds.
CELERY_BROKER_URL = environment.text("CELERY_BROKER_URL", "memory://")
CELERY_TASK_ALWAYS_EAGER = CELERY_BROKER_URL == "memory://"
CELERY_TASK_DEFAULT_QUEUE = environment.text("HYDROMARK_QUEUE", "hydromark")
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 2}
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
# How often unfinished work is looked for, and how long a piece of it is left to the worker that took it.
SWEEP_INTERVAL = timedelta(seconds=10)
WORK_LEASE = timedelta(seconds=30)

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "redacting": {"()": "hydro_site.logs.RedactingFormatter", "fmt": "%(asctime)s %(levelname)s %(message)s"},
    },
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "redacting"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        # It quotes what was typed as a name, which is now and then a password.
        "axes": {"level": "CRITICAL"},
        # It warns whenever a request waits for a thread, which is routine.
        "waitress.queue": {"level": "ERROR"},
    },
}
